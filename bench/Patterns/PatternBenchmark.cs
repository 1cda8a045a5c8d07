using System.Diagnostics;
using System.Text.Json;
using System.Text.RegularExpressions;
using LiveScales.Protocol.Clients;

namespace LiveScales.Bench.Patterns;

/// <summary>A dense patch on a real server: the worker's share of a core, and whether any note came late.</summary>
internal static class PatternBenchmark
{
    private const int Seconds = 20;
    private const double TargetNotesPerSecond = 2000;
    private const double TargetCores = 0.5;

    /// <summary>Each note draws on four patterns and calls a function, which also counts it.</summary>
    private const string Patch = """
        let notes = 0;
        for (let i = 0; i < 32; i++) {
          Pdef(i, Pbind({
            degree: Pseq([0, 2, Prand([4, 5], 2), 7], inf), octave: Pwhite(4, 6), dur: 32 / 2000,
            amp: 0.01, release: 0.02,
            vowel: Pxrand(["altoA", "tenorO", "bassE"], inf), pan: () => Math.sin(++notes),
          })).play({ phase: i / 2000 });
        }
        """;

    public static bool Run()
    {
        string[] arguments = ["serve", "--port", "0", "--audio", "null", "--midi", "none", "--web", "off"];
        var program = Path.Combine(AppContext.BaseDirectory, "livescales");
        using var server = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        try
        {
            Match listening;
            do
                listening = Regex.Match(server.StandardOutput.ReadLine()
                    ?? throw new IOException("The server stopped."), @"listening on \S+:(\d+)");
            while (!listening.Success);
            using var client = new OscClient(int.Parse(listening.Groups[1].Value, null));
            return Measure(client);
        }
        finally
        {
            server.Kill();
        }
    }

    private static bool Measure(OscClient client)
    {
        object? Evaluate(string code)
        {
            client.Send("/eval", code);
            var reply = client.Receive(TimeSpan.FromSeconds(30));
            return reply is { Address: "/reply/eval" } ? reply.Arguments[0] : throw new IOException($"{reply}");
        }

        int Stat(string name) =>
            JsonDocument.Parse((string)client.Ask("server/stats")[0]!).RootElement.GetProperty(name).GetInt32();

        Evaluate(Patch);
        Thread.Sleep(1000);
        using var worker = Process.GetProcessById(Stat("worker_pid"));
        var notesBefore = (double)Evaluate("notes")!;
        var cpuBefore = worker.TotalProcessorTime;
        var clock = Stopwatch.StartNew();
        Thread.Sleep(Seconds * 1000);
        worker.Refresh();
        var rate = ((double)Evaluate("notes")! - notesBefore) / clock.Elapsed.TotalSeconds;
        var cores = (worker.TotalProcessorTime - cpuBefore) / clock.Elapsed;
        var late = Stat("late_bundles");

        Console.WriteLine($"32 patterns for {Seconds} s: {rate:N0} notes a second (target {TargetNotesPerSecond:N0}).");
        Console.WriteLine($"The worker used {cores:P1} of a core (target under {TargetCores:P0}).");
        Console.WriteLine($"{late} bundles were late (target 0).");
        return rate > 0.99 * TargetNotesPerSecond && cores < TargetCores && late == 0;
    }
}
