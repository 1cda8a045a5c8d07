using System.Runtime.CompilerServices;

namespace LiveScales.Theory.Scales;

/// <summary>
/// Collects one page of a search's finds. It refuses at once a search that is expected to be too large, stops one
/// that proves to be, and notices cancellation.
/// </summary>
internal sealed class Search<T>(Page page, CancellationToken cancellation)
{
    private const string Advice = "ask for fewer, or for an earlier page, with offset and limit";

    private readonly int limit = page.Checked().Limit ?? int.MaxValue;
    private long toSkip = page.Offset;
    private double steps;
    private long numbers;

    public List<T> Results { get; } = [];

    /// <summary>Whether anything has been found, on the page or before it.</summary>
    public bool HasFound => toSkip < page.Offset;

    /// <summary>How many finds it takes to reach the end of the page.</summary>
    public double Reach(double finds) => Math.Min(finds, page.Offset + (page.Limit ?? double.PositiveInfinity));

    /// <summary>
    /// Checks the estimate of the whole search, of which only the part up to the page's end will run.
    /// </summary>
    public Search<T> Expecting(double finds, double numbersPerFind, double stepsPerFind)
    {
        Workload.RequireRows(page.CountOf(finds), numbersPerFind, Advice);
        Workload.RequireSteps(Reach(finds) * stepsPerFind, Advice);
        return this;
    }

    /// <summary>Accounts for the work on the next candidate. False once the page is full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Continues(double cost)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((steps += cost) > Workload.MaxSteps)
            Workload.RequireSteps(steps, Advice);
        return Results.Count < limit;
    }

    /// <summary>Counts a find of so many numbers, and says whether it is on the page and so worth building.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Admits(int length)
    {
        if (toSkip-- > 0)
            return false;
        if ((numbers += length) > Workload.MaxNumbers || Results.Count >= Workload.MaxResults)
            Workload.RequireRows(Results.Count + 1, numbers / (Results.Count + 1.0), Advice);
        return true;
    }
}
