using LiveScales.Benchmarks;
using LiveScales.Engine;

namespace LiveScales.Bench.Voices;

/// <summary>Times one engine that plays three models beside three engines that play one each.</summary>
internal static class MixedPoolBenchmark
{
    private const int Rounds = 100;
    private const int BlocksInRound = 100;

    private static readonly string[] Models = ["formant", "sine", "saw"];
    private static readonly VoiceWorkload Workload = new(1024);

    public static bool Run()
    {
        Synth[] synths = [Playing(Models), .. Models.Select(model => Playing([model]))];
        var loads = EngineTimer.LoadsOf(synths, Rounds, BlocksInRound);
        string[] names = ["mixed", .. Models];
        foreach (var (name, synth, load) in names.Zip(synths, loads))
            Console.WriteLine($"{name,-10}{synth.Voices,6} voices{100 * load,8:0.00}% of a core");
        var ratio = loads[0] / loads[1..].Sum();
        Console.WriteLine($"Mixed, they cost {ratio:0.00} times what they do apart.");
        return ratio <= 1;
    }

    /// <summary>Deals the workload's voices out among the three models, and plays those of the chosen ones.</summary>
    public static string CuesFor(string[]? chosen = null)
    {
        var notes =
            from voice in Enumerable.Range(0, Workload.Voices)
            let model = Models[voice % Models.Length]
            where (chosen ?? Models).Contains(model)
            select $"0 /note/play voice {model} key {Workload.KeyOf(voice)} pan {VoiceWorkload.PanOf(voice)}\n";
        return $"0 /set amp {Workload.Amp} dur 100000\n" + string.Concat(notes);
    }

    private static Synth Playing(string[] models) => EngineTimer.Playing(CuesFor(models), Workload.Voices);
}
