using LiveScales.Theory;

namespace LiveScales.Bench.Growth;

/// <summary>Runs each job at its usual size and at ten times that, then asks for jobs that must be refused.</summary>
internal static class GrowthBenchmark
{
    private const int Factor = 10;

    /// <summary>Room for a sort's logarithm, for buffers that double, and for a job that outgrows the cache.</summary>
    private const double MostGrowth = 2 * Factor;

    private const double SlowestRefusalMs = 1000;
    private const double LargestRefusalBytes = 128e6;

    public static bool Run()
    {
        var folder = Directory.CreateTempSubdirectory("livescales-").FullName;
        try
        {
            var jobs = new Jobs(folder);
            Console.WriteLine("| Job | Usual size | Time, ms | Allocated, KB | Time at 10x | Allocated at 10x |");
            var grows = jobs.Growing.Select(Grow).ToList();
            Console.WriteLine("\n| Refused | Time, ms | Allocated, MB |");
            return grows.Concat(jobs.Refused.Select(Refuse)).ToList().TrueForAll(isMet => isMet);
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static bool Grow((string Name, int Size, Func<int, Action> Prepare) job)
    {
        var usual = Measure(job.Prepare(job.Size));
        var large = Measure(job.Prepare(Factor * job.Size));
        var time = large.Ms / usual.Ms;
        var memory = large.Bytes / Math.Max(usual.Bytes, 1);
        Console.WriteLine($"| {job.Name} | {job.Size:N0} | {usual.Ms:0.000} | {usual.Bytes / 1e3:N0} "
            + $"| {time:0.0}x | {memory:0.0}x |");
        return time <= MostGrowth && memory <= MostGrowth;
    }

    private static bool Refuse((string Name, Action Run) job)
    {
        var isRefused = false;
        var (ms, bytes) = Measure(() =>
        {
            try
            {
                job.Run();
            }
            catch (InputException error)
            {
                isRefused = error.Message.Contains("limit") || error.Message.Contains("at most");
            }
        });
        Console.WriteLine($"| {job.Name}{(isRefused ? "" : " (NOT refused)")} | {ms:0.0} | {bytes / 1e6:0.0} |");
        return isRefused && ms <= SlowestRefusalMs && bytes <= LargestRefusalBytes;
    }

    /// <summary>All that a job allocates is counted, which is a ceiling on what it holds at once.</summary>
    private static (double Ms, double Bytes) Measure(Action job)
    {
        var ms = CpuTimer.NanosecondsPerCall(job) / 1e6;
        var before = GC.GetAllocatedBytesForCurrentThread();
        job();
        return (ms, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
