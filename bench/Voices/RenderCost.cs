using System.Diagnostics;

namespace LiveScales.Bench.Voices;

/// <summary>What one executable takes to render some cues, as a whole command less its start-up.</summary>
internal sealed class RenderCost(string executable, string cues)
{
    public const double Seconds = 100;

    private const double StartUpSeconds = 0.05;

    private readonly List<double> startUpTimes = [];
    private readonly List<double> wholeTimes = [];

    /// <summary>The seconds of work for each second of sound, by the best round.</summary>
    public double Load => (wholeTimes.Min() - startUpTimes.Min()) / Seconds;

    /// <summary>Times the renders in turns, so that a slow spell falls on all alike.</summary>
    public static void Measure(RenderCost[] costs, int rounds)
    {
        var folder = Directory.CreateTempSubdirectory("livescales-bench-");
        try
        {
            for (var round = 0; round < rounds; round++)
                Array.ForEach(costs, cost => cost.RunRound(folder.FullName));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private void RunRound(string folder)
    {
        File.WriteAllText(Path.Combine(folder, "voices.cues"), cues);
        startUpTimes.Add(Time(folder, StartUpSeconds));
        wholeTimes.Add(Time(folder, StartUpSeconds + Seconds));
    }

    private double Time(string folder, double seconds)
    {
        string[] arguments = ["render", "voices.cues", "-o", "out.wav", "--seconds", $"{seconds}", "--voices", "1024"];
        var start = new ProcessStartInfo(executable, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        File.Delete(Path.Combine(folder, "out.wav"));
        var watch = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        process.WaitForExit();
        if (process.ExitCode != 0)
            throw new IOException($"{executable} failed to render");
        return watch.Elapsed.TotalSeconds;
    }
}
