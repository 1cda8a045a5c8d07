using LiveScales.Theory.ModalColour;

namespace LiveScales.Bench.ModalColour;

/// <summary>The example in musicMCT's manual, from building the arrangement to the last of 700 scales.</summary>
internal static class FlatBenchmark
{
    private const double TargetMilliseconds = 1;

    public static bool Run()
    {
        double[] major = [0, 2, 4, 5, 7, 9, 11];
        double[] just = JustIntervals.Named(["dia"]);
        var random = new Random(1);
        var milliseconds = CpuTimer.NanosecondsPerCall(() => RandomScales.PopulateFlat(major, random, just)) / 1e6;
        Console.WriteLine($"populate_flat, 700 scales of 7 notes: {milliseconds:F3} ms (target {TargetMilliseconds}).");
        return milliseconds < TargetMilliseconds;
    }
}
