using LiveScales.Theory.Scales;

namespace LiveScales.Bench.Scales;

/// <summary>Every scale function that edo.js can run, on both sides, with the same scale and arguments.</summary>
internal static class ScaleBenchmark
{
    private const double TargetRatio = 20;

    public static bool Run()
    {
        EdoJs.Install();
        EdoScale major = new([0, 2, 4, 5, 7, 9, 11]);
        EdoScale meantone = new([0, 2, 5, 8, 10, 13, 15, 18, 20, 23, 26, 28], 31);
        return Compare(major) & Compare(meantone);
    }

    private static bool Compare(EdoScale scale)
    {
        Console.WriteLine($"{scale}\n{"function",-36}{EdoJs.Package + " ns",18}{"LiveScales ns",16}{"ratio",10}");
        var rows = new List<(double Theirs, double Ratio)>();
        foreach (var call in ScaleCall.AllOn(scale))
        {
            if (EdoJs.Time(scale, call) is not { } theirs)
            {
                Console.WriteLine($"{call.Name,-36}{"fails",18}");
                continue;
            }
            var ours = CpuTimer.NanosecondsPerCall(call.Run);
            rows.Add((theirs, theirs / ours));
            Console.WriteLine($"{call.Name,-36}{theirs,18:N0}{ours,16:N0}{theirs / ours,10:N1}");
        }
        var mean = Math.Exp(rows.Average(row => Math.Log(row.Ratio)));
        var least = rows.Where(row => row.Theirs > 1000).Min(row => row.Ratio);
        Console.WriteLine($"Geometric mean of {rows.Count} ratios: {mean:N1} (target {TargetRatio}).");
        Console.WriteLine($"Least ratio where edo.js takes over a microsecond: {least:N1} (target 1).\n");
        return mean >= TargetRatio && least >= 1;
    }
}
