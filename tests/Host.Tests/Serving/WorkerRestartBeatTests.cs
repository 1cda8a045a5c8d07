using System.Diagnostics;

namespace LiveScales.Host.Tests.Serving;

public sealed class WorkerRestartBeatTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_patch_comes_back_to_the_count_tempo_and_metre_that_the_dead_worker_left()
    {
        var patch = scratch.Write("set.js", """
            Pbind({ address: "/volume", args: () => { print(`beat ${clock.beats}.`); return 0 } }).play();
            """);
        using var server = new LiveServer([patch]);
        Wait.Until(() => server.Process.Output.Contains("beat 0.", StringComparison.Ordinal));
        Evaluate(server, "clock.tempo = 5; clock.beatsPerBar = 3");
        Wait.Until(() => server.Process.Output.Contains("beat 8.", StringComparison.Ordinal));

        using (var worker = Process.GetProcessById((int)server.Stat("worker_pid")))
            worker.Kill();
        Wait.Until(() => OutputOfSecondWorker(server).Contains('.'));

        var firstBeat = int.Parse(OutputOfSecondWorker(server).Split("beat ")[1].Split('.')[0], null);
        Assert.True(firstBeat > 8, $"it began again at beat {firstBeat}");
        Assert.Equal([5.0, 3.0], Evaluate(server, "[clock.tempo, clock.beatsPerBar]"));
    }

    private static string OutputOfSecondWorker(LiveServer server) =>
        server.Process.Output.Split("Loaded set.js").ElementAtOrDefault(2) ?? "";

    private static List<object?> Evaluate(LiveServer server, string code)
    {
        server.Client.Send("/eval", code);
        return server.Client.Receive(LiveServer.Patience)!.Arguments;
    }
}
