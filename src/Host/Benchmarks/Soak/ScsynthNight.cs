using System.Diagnostics;
using LiveScales.Osc;
using LiveScales.Theory.Tunings;
using static System.FormattableString;

namespace LiveScales.Host.Benchmarks.Soak;

/// <summary>
/// The same notes and packets, sent to scsynth. It has no tuning, so a retune sets each voice's frequency.
/// </summary>
internal static class ScsynthNight
{
    private const int FirstNode = SuperColliderScore.FirstNode;

    public static bool IsPossible => ChildProgram.IsInstalled("scsynth");

    /// <returns>How it was at the end, in words.</returns>
    /// <exception cref="IOException">It did not start.</exception>
    public static string Run(
        PrivateJack jack, Choir choir, double seconds, Action onReady, CancellationToken stop)
    {
        var port = SoakServer.FreePort();
        var ready = new TaskCompletionSource();
        string[] options = ["-u", $"{port}", "-B", "127.0.0.1", "-R", "0", "-D", "0", "-i", "0",
            "-o", "2", "-H", $"{jack.Name}:scsynth"];
        using var scsynth = new ChildProgram(jack.Join(new("scsynth", options)), line =>
        {
            if (line.Contains("server ready", StringComparison.Ordinal))
                ready.TrySetResult();
        });
        if (!ready.Task.Wait(30_000, stop))
            throw new IOException($"scsynth did not start: {scsynth.LastLine}");

        using var client = new OscClient(port);
        var voices = Enumerable.Range(0, choir.Voices).ToArray();
        client.Send("/d_recv", [SuperColliderScore.DefinitionOf(choir)]);
        Expect(client, "/done");
        onReady();
        foreach (var voice in voices)
            client.Send(SuperColliderScore.Note(choir, voice));

        byte[] Retune(int edo) => Barrage.Bundle(voices.Select(voice => OscData.Message(
            "/n_set", FirstNode + voice, "freq", (float)Pitch.NoteToHz(60 + (choir.KeyOf(voice) - 60) * 12 / edo))));
        var clock = Stopwatch.StartNew();
        try
        {
            Barrage.Send(port, seconds, Retune, stop);
            client.Send("/status");
            var load = Expect(client, "/status.reply")[5];
            client.Send(Barrage.Bundle(voices.Select(voice => OscData.Message("/n_free", FirstNode + voice))));
            Thread.Sleep(500);
            client.Send("/status");
            return Invariant($"ended at {load:0}% load, with {Expect(client, "/status.reply")[2]} stuck voices");
        }
        catch (IOException)
        {
            var fate = scsynth.HasExited ? "had exited" : "did not answer";
            return Invariant($"{fate} after {clock.Elapsed.TotalSeconds:0} s; it last said: {scsynth.LastLine}");
        }
    }

    private static List<object?> Expect(OscClient client, string address)
    {
        while (client.Receive(TimeSpan.FromSeconds(10)) is { } reply)
        {
            if (reply.Address == address)
                return reply.Arguments;
        }
        throw new IOException("scsynth stopped answering");
    }
}
