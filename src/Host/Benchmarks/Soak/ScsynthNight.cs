using LiveScales.Osc;

namespace LiveScales.Host.Benchmarks.Soak;

/// <summary>
/// The same notes and packets, sent to scsynth. It has no tuning, so a retune sets each voice's frequency.
/// </summary>
internal static class ScsynthNight
{
    private const int FirstNode = SuperColliderScore.FirstNode;

    public static bool IsPossible => ChildProgram.IsInstalled("scsynth");

    /// <returns>
    /// Its mean load from 0 to 1, how many voices were left after the release, and its resident memory.
    /// </returns>
    /// <exception cref="IOException">It stopped answering.</exception>
    public static (double Load, double StuckVoices, double Megabytes) Run(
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

        Barrage.Send(port, seconds, edo => Barrage.Bundle(voices.Select(voice => OscData.Message(
            "/n_set", FirstNode + voice, "freq",
                (float)Theory.Tunings.Pitch.NoteToHz(60 + (choir.KeyOf(voice) - 60) * 12 / edo)))), stop);

        client.Send("/status");
        var load = (double)Expect(client, "/status.reply")[5]! / 100;
        foreach (var voice in voices)
            client.Send("/n_free", FirstNode + voice);
        Thread.Sleep(500);
        client.Send("/status");
        return (load, (double)Expect(client, "/status.reply")[2]!, ChildProgram.ResidentMegabytes(scsynth.Id));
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
