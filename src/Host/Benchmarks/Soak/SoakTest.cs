using System.Diagnostics;
using LiveScales.Host.Cli;
using static System.FormattableString;

namespace LiveScales.Host.Benchmarks.Soak;

/// <summary>A server under a bad night's load, beside an idle one that shows what the machine alone costs.</summary>
internal static class SoakTest
{
    private static readonly Choir Choir = new(256);

    /// <param name="minutes">For LiveScales, and as long again for scsynth.</param>
    /// <param name="output">Options of <c>serve</c> that choose a real output; none for a silent one.</param>
    /// <param name="withPeer">Also scsynth, where it can be run.</param>
    /// <param name="stop">Ends it early, with what has been counted.</param>
    public static void Run(double minutes, string[] output, bool withPeer, CancellationToken stop)
    {
        var usesPrivateJack = output.Length == 0 && PrivateJack.IsInstalled;
        if (output.Length == 0)
            output = ["--audio", usesPrivateJack ? "jack" : "null"];
        using var idleJack = usesPrivateJack ? new PrivateJack() : null;
        using var jack = usesPrivateJack ? new PrivateJack() : null;

        var launch = Stopwatch.StartNew();
        using var idle = new SoakServer(output, idleJack);
        idle.AwaitSound();
        var secondsToSound = launch.Elapsed.TotalSeconds;
        idle.AwaitAnswer();
        Terminal.Say(Invariant(
            $"From launch: sound in {secondsToSound:0.00} s, and an answer in {launch.Elapsed.TotalSeconds:0.00} s."));

        using (var loaded = new SoakServer(output, jack))
        {
            loaded.AwaitAnswer();
            Terminal.Say(Invariant(
                $"{loaded.Description}\n{Choir.Voices} voices for {minutes} minutes. Ctrl-C ends it early.\n"));
            Compare(loaded, idle, 60 * minutes, stop);
        }
        if (withPeer && jack is not null && ScsynthNight.IsPossible && !stop.IsCancellationRequested)
            ComparePeer(jack, idle, output, 60 * minutes, stop);
    }

    private static void Compare(SoakServer loaded, SoakServer idle, double seconds, CancellationToken stop)
    {
        SoakServer[] servers = [loaded, idle];
        var before = Array.ConvertAll(servers, server => server.Stats());
        var night = new BadNight(loaded, Choir, seconds);
        night.Run(stop);
        var after = Array.ConvertAll(servers, server => server.Stats());

        void Both(string title, Func<int, double> figure, string format = "N0") =>
            Row(title, figure(0).ToString(format, null), figure(1).ToString(format, null));
        Row("", "livescales", "idle beside it");
        Both("dropouts", at => after[at]("dropouts") - before[at]("dropouts"));
        Both("callback time, 99.9th percentile (ms)", at => after[at]("callback_p999_ms"), "0.000");
        Both("real-time priority", at => after[at]("real_time"), "yes;;no");
        Both("bytes allocated in the callback", at => after[at]("callback_allocated_bytes"));
        Both("methods compiled in the callback", at => after[at]("callback_compilations"));
        Both("collections in the host", at => after[at]("gc_collections"));
        Both("voices shed", at => after[at]("shed_voices"));
        Both("host's memory at the end (MB)", at => ChildProgram.ResidentMegabytes((int)after[at]("host_pid")));
        Both("worker's memory at the end (MB)", at => ChildProgram.ResidentMegabytes((int)after[at]("worker_pid")));
        var memory = night.HostMegabytes.DefaultIfEmpty();
        Row("host's memory, least and most (MB)", Invariant($"{memory.Min():0} to {memory.Max():0}"));
        Row("stuck voices", night.StuckVoices);
        Row("retunes", night.Packets.Retunes);
        Row("truncated packets", night.Packets.Broken);
        Row("heavy queries answered", night.HeavyAnswers);
        Row("script reloads", loaded.Reloads);
        Row("kills of the worker", night.Recoveries.Count);
        Row("longest wait after one (s)", Invariant($"{night.Recoveries.DefaultIfEmpty().Max():0.00}"));
    }

    /// <summary>
    /// A silent LiveScales on the same JACK server counts scsynth's dropouts, just as it counts its own.
    /// </summary>
    private static void ComparePeer(PrivateJack jack, SoakServer idle, string[] output,
        double seconds, CancellationToken stop)
    {
        using var witness = new SoakServer(output, jack);
        witness.AwaitAnswer();
        (double Peer, double Idle) Dropouts() => (witness.Stats()("dropouts"), idle.Stats()("dropouts"));
        Terminal.Say("");
        Row("", "scsynth", "idle beside it");
        var before = Dropouts();
        var fate = ScsynthNight.Run(jack, Choir, seconds, () => before = Dropouts(), stop);
        var after = Dropouts();
        Row("dropouts", after.Peer - before.Peer, after.Idle - before.Idle);
        Terminal.Say($"scsynth {fate}");
    }

    private static void Row(string title, object loaded, object? idle = null) =>
        Terminal.Say(Invariant($"{title,-40}{loaded,12:N0}{idle,16:N0}").TrimEnd());
}
