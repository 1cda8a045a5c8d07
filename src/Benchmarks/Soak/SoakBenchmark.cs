using System.Diagnostics;
using static System.FormattableString;

namespace LiveScales.Benchmarks.Soak;

/// <summary>This benchmark soaks a server, beside an idle one that shows what the machine alone costs.</summary>
internal sealed class SoakBenchmark(BenchmarkContext context)
{
    private static readonly VoiceWorkload Workload = new(256) { Parts = 32 };

    /// <summary>Runs the soak and prints what it counted.</summary>
    /// <param name="minutes">Is how long LiveScales is soaked, and then scsynth.</param>
    /// <param name="outputOptions">Choose a real output for <c>serve</c>; with none, the soak is silent.</param>
    /// <param name="withPeer">Soaks scsynth too, where it can be run.</param>
    /// <param name="stop">Ends it early, with what has been counted.</param>
    public void Run(double minutes, string[] outputOptions, bool withPeer, CancellationToken stop)
    {
        var usesPrivateJack = outputOptions.Length == 0 && DummyJackServer.IsInstalled;
        if (outputOptions.Length == 0)
            outputOptions = ["--audio", usesPrivateJack ? "jack" : "null"];
        using var idleJack = usesPrivateJack ? new DummyJackServer() : null;
        using var jack = usesPrivateJack ? new DummyJackServer() : null;

        var launch = Stopwatch.StartNew();
        using var idle = new SoakServer(context, outputOptions, idleJack);
        idle.WaitForSound();
        var secondsToSound = launch.Elapsed.TotalSeconds;
        idle.WaitForWorker();
        context.Output.WriteLine(Invariant(
            $"From launch: sound in {secondsToSound:0.00} s, and an answer in {launch.Elapsed.TotalSeconds:0.00} s."));

        using (var loaded = new SoakServer(context, outputOptions, jack))
        {
            loaded.WaitForWorker();
            context.Output.WriteLine(Invariant(
                $"{loaded.Description}\n{Workload.Voices} voices in {Workload.Parts} parts for {minutes} minutes."));
            context.Output.WriteLine("Ctrl-C ends it early.\n");
            Compare(loaded, idle, 60 * minutes, stop);
        }
        if (withPeer && jack is not null && ScsynthSoak.IsInstalled && !stop.IsCancellationRequested)
            ComparePeer(jack, idle, outputOptions, 60 * minutes, stop);
    }

    private void Compare(SoakServer loaded, SoakServer idle, double seconds, CancellationToken stop)
    {
        var loadedDropouts = loaded.Stats()("dropouts");
        var idleDropouts = idle.Stats()("dropouts");
        var soak = new LiveScalesSoak(loaded, Workload, seconds);
        soak.Run(stop);
        var loadedStats = loaded.Stats();
        var idleStats = idle.Stats();

        void PrintFigure(string title, string name, string format = "N0") =>
            PrintRow(title, loadedStats(name).ToString(format, null), idleStats(name).ToString(format, null));
        void PrintMemory(string title, string processId) => PrintRow(title,
            ChildProcess.ResidentMegabytes((int)loadedStats(processId)),
            ChildProcess.ResidentMegabytes((int)idleStats(processId)));

        PrintRow("", "livescales", "idle beside it");
        PrintRow("dropouts", loadedStats("dropouts") - loadedDropouts, idleStats("dropouts") - idleDropouts);
        PrintFigure("callback time, 99.9th percentile (ms)", "callback_p999_ms", "0.000");
        PrintFigure("real-time priority", "real_time", "yes;;no");
        PrintFigure("bytes allocated in the callback", "callback_allocated_bytes");
        PrintFigure("methods compiled in the callback", "callback_compilations");
        PrintFigure("collections in the host", "gc_collections");
        PrintFigure("voices shed", "shed_voices");
        PrintMemory("host's memory at the end (MB)", "host_pid");
        PrintMemory("worker's memory at the end (MB)", "worker_pid");
        var memory = soak.HostMegabytes.DefaultIfEmpty();
        PrintRow("host's memory, least and most (MB)", Invariant($"{memory.Min():0} to {memory.Max():0}"));
        PrintRow("stuck voices", soak.StuckVoices);
        PrintRow("retunes", soak.Packets.Retunes);
        PrintRow("changes of song", soak.SongChanges);
        PrintRow("truncated packets", soak.Packets.Truncated);
        PrintRow("heavy queries answered", soak.HeavyAnswers);
        PrintRow("script reloads", loaded.Reloads);
        PrintRow("kills of the worker", soak.RecoverySeconds.Count);
        PrintRow("longest wait after one (s)", Invariant($"{soak.RecoverySeconds.DefaultIfEmpty().Max():0.00}"));
    }

    /// <summary>
    /// A silent LiveScales on the same JACK server counts scsynth's dropouts, just as it counts its own.
    /// </summary>
    private void ComparePeer(DummyJackServer jack, SoakServer idle, string[] outputOptions,
        double seconds, CancellationToken stop)
    {
        using var dropoutCounter = new SoakServer(context, outputOptions, jack);
        dropoutCounter.WaitForWorker();
        (double Peer, double Idle) Dropouts() => (dropoutCounter.Stats()("dropouts"), idle.Stats()("dropouts"));
        context.Output.WriteLine("");
        PrintRow("", "scsynth", "idle beside it");
        var before = Dropouts();
        var outcome = ScsynthSoak.Run(jack, Workload, seconds, () => before = Dropouts(), stop);
        var after = Dropouts();
        PrintRow("dropouts", after.Peer - before.Peer, after.Idle - before.Idle);
        context.Output.WriteLine($"scsynth {outcome}");
    }

    private void PrintRow(string title, object loaded, object? idle = null) =>
        context.Output.WriteLine(Invariant($"{title,-40}{loaded,12:N0}{idle,16:N0}").TrimEnd());
}
