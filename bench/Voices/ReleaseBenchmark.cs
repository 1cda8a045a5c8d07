using LiveScales.Benchmarks;

namespace LiveScales.Bench.Voices;

/// <summary>Times this build's voices beside another build's.</summary>
internal static class ReleaseBenchmark
{
    private const int Rounds = 7;
    private const double MostSlowdown = 1.05;

    public static bool Run(string otherExecutable)
    {
        var ownExecutable = Path.Combine(AppContext.BaseDirectory, "livescales");
        var held = new VoiceWorkload(1024);
        RenderCost[] Pair(string cues) => [new(ownExecutable, cues), new(otherExecutable, cues)];
        var heldPair = Pair(held.Cues(RenderCost.Seconds));
        var movingPair = Pair((held with { IsMoving = true }).Cues(RenderCost.Seconds));
        var mixedPair = Pair(MixedPoolBenchmark.CuesFor());

        RenderCost.Measure([.. heldPair, .. movingPair, .. mixedPair], Rounds);

        Console.WriteLine($"{"% of a core",-24}{"this build",12}{"the other",12}{"ratio",8}");
        var slowdown = PrintPair("1,024 held formant", heldPair);
        PrintPair("1,024 moving formant", movingPair);
        PrintPair("1,024 of three models", mixedPair);
        return slowdown <= MostSlowdown;
    }

    private static double PrintPair(string name, RenderCost[] pair)
    {
        var ratio = pair[0].Load / pair[1].Load;
        Console.WriteLine($"{name,-24}{100 * pair[0].Load,12:0.00}{100 * pair[1].Load,12:0.00}{ratio,8:0.00}");
        return ratio;
    }
}
