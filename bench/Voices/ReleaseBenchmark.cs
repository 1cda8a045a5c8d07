using LiveScales.Benchmarks;

namespace LiveScales.Bench.Voices;

/// <summary>
/// Times this build's voices beside another build's, and a pool of mixed models beside its models apart.
/// </summary>
internal static class ReleaseBenchmark
{
    private const int Rounds = 7;
    private const double MostSlowdown = 1.05;

    private static readonly string[] Models = ["formant", "sine", "saw"];

    public static bool Run(string otherExecutable)
    {
        var ownExecutable = Path.Combine(AppContext.BaseDirectory, "livescales");
        var held = new VoiceWorkload(1024);
        RenderCost[] Pair(string cues) => [new(ownExecutable, cues), new(otherExecutable, cues)];
        var heldPair = Pair(held.Cues(RenderCost.Seconds));
        var movingPair = Pair((held with { IsMoving = true }).Cues(RenderCost.Seconds));
        var mixedPair = Pair(CuesFor(held, Models));
        var apart = Array.ConvertAll(Models, model => new RenderCost(ownExecutable, CuesFor(held, [model])));
        var outputAlone = new RenderCost(ownExecutable, CuesFor(held, []));

        RenderCost.Measure([.. heldPair, .. movingPair, .. mixedPair, .. apart, outputAlone], Rounds);

        Console.WriteLine($"{"% of a core",-24}{"this build",12}{"the other",12}{"ratio",8}");
        var slowdown = PrintPair("1,024 held formant", heldPair);
        PrintPair("1,024 moving formant", movingPair);
        PrintPair("1,024 of three models", mixedPair);

        // Three renders write three files, so the cost of two is taken off.
        var apartLoad = apart.Sum(cost => cost.Load) - (Models.Length - 1) * outputAlone.Load;
        var mixedRatio = mixedPair[0].Load / apartLoad;
        Console.WriteLine($"The three models apart take {100 * apartLoad:0.00}%; mixed, {mixedRatio:0.00} times that.");
        return slowdown <= MostSlowdown && mixedRatio <= 1;
    }

    /// <summary>Deals the workload's voices out among the three models, and plays those of the chosen ones.</summary>
    private static string CuesFor(VoiceWorkload workload, string[] chosen)
    {
        var notes =
            from voice in Enumerable.Range(0, workload.Voices)
            let model = Models[voice % Models.Length]
            where chosen.Contains(model)
            select $"0 /note/play voice {model} key {workload.KeyOf(voice)} pan {VoiceWorkload.PanOf(voice)}\n";
        return $"0 /set amp {workload.Amp} dur 100000\n" + string.Concat(notes);
    }

    private static double PrintPair(string name, RenderCost[] pair)
    {
        var ratio = pair[0].Load / pair[1].Load;
        Console.WriteLine($"{name,-24}{100 * pair[0].Load,12:0.00}{100 * pair[1].Load,12:0.00}{ratio,8:0.00}");
        return ratio;
    }
}
