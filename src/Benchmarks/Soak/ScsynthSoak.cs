using System.Diagnostics;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;
using LiveScales.Theory.Tunings;
using static System.FormattableString;

namespace LiveScales.Benchmarks.Soak;

/// <summary>
/// This soak sends scsynth the notes and packets that LiveScales gets. It has no tuning, so a retune sets each voice's
/// frequency.
/// </summary>
internal static class ScsynthSoak
{
    private const int FirstNode = SuperColliderScore.FirstNode;

    public static bool IsInstalled => ChildProcess.IsInstalled("scsynth");

    /// <summary>Starts scsynth on a JACK server, and loads it for so many seconds.</summary>
    /// <returns>How it was at the end, in words.</returns>
    /// <exception cref="IOException">It did not start.</exception>
    public static string Run(
        DummyJackServer jack, VoiceWorkload workload, double seconds, Action onReady, CancellationToken stop)
    {
        var port = SoakServer.FreePort();
        var ready = new TaskCompletionSource();
        string[] options = ["-u", $"{port}", "-B", "127.0.0.1", "-R", "0", "-D", "0", "-i", "0",
            "-o", "2", "-H", $"{jack.Name}:scsynth"];
        using var scsynth = new ChildProcess(jack.Join(new("scsynth", options)), line =>
        {
            if (line.Contains("server ready", StringComparison.Ordinal))
                ready.TrySetResult();
        });
        if (!ready.Task.Wait(30_000, stop))
            throw new IOException($"scsynth did not start: {scsynth.LastLine}");

        using var client = new OscClient(port);
        var voices = Enumerable.Range(0, workload.Voices).ToArray();
        client.Send("/d_recv", [SuperColliderScore.DefinitionOf(workload)]);
        WaitForReply(client, "/done");
        onReady();
        foreach (var voice in voices)
            client.Send(SuperColliderScore.Note(workload, voice));

        var clock = Stopwatch.StartNew();
        try
        {
            RetuneSender.Send(port, seconds, edo => Retune(workload, edo), stop);
            client.Send("/status");
            var load = WaitForReply(client, "/status.reply")[5];
            client.Send(Bundle(voices.Select(voice => OscData.Message("/n_free", FirstNode + voice))));
            Thread.Sleep(500);
            client.Send("/status");
            var stuckVoices = WaitForReply(client, "/status.reply")[2];
            return Invariant($"ended at {load:0}% load, with {stuckVoices} stuck voices");
        }
        catch (IOException)
        {
            var outcome = scsynth.HasExited ? "had exited" : "did not answer";
            return Invariant($"{outcome} after {clock.Elapsed.TotalSeconds:0} s; it last said: {scsynth.LastLine}");
        }
    }

    /// <summary>Gives the packet that moves every voice to so many equal divisions of the octave.</summary>
    private static byte[] Retune(VoiceWorkload workload, int edo) =>
        Bundle(Enumerable.Range(0, workload.Voices).Select(voice =>
        {
            var hz = Pitch.NoteToHz(60 + (workload.KeyOf(voice) - 60) * 12 / edo);
            return OscData.Message("/n_set", FirstNode + voice, "freq", (float)hz);
        }));

    private static byte[] Bundle(IEnumerable<byte[]> messages) => OscPacket.Bundle(OscTime.Immediately, [.. messages]);

    private static List<object?> WaitForReply(OscClient client, string address)
    {
        while (client.Receive(TimeSpan.FromSeconds(10)) is { } reply)
        {
            if (reply.Address == address)
                return reply.Arguments;
        }
        throw new IOException("scsynth stopped answering");
    }
}
