using System.Runtime.CompilerServices;

namespace LiveScales.Theory.Scales.Support;

/// <summary>
/// Collects one page of a search's finds. It refuses at once a search that is expected to be too large, stops one
/// that proves to be, and notices cancellation.
/// </summary>
internal sealed class Search<T>(Page page, CancellationToken cancellation)
{
    private const string Advice = "ask for fewer, or for an earlier page, with offset and limit";

    /// <summary>After this many steps, about a tenth of a second, a search is judged by its progress.</summary>
    private const double TrialSteps = Workload.MaxSteps / 32;

    private readonly int limit = page.Checked().Limit ?? int.MaxValue;
    private long toSkip = page.Offset;
    private double steps;
    private double checkAt = TrialSteps;
    private long numbers;

    public List<T> Results { get; } = [];

    /// <summary>For a search whose finds may be few and late: the steps that it would take to reach its end.</summary>
    public Func<double>? WholeSteps { get; set; }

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
        steps += cost;
        if (steps > checkAt)
            CheckProgress();
        return Results.Count < limit;
    }

    /// <summary>Counts a find of so many numbers, and says whether it is on the page and so worth building.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Admits(int length)
    {
        toSkip--;
        if (toSkip >= 0)
            return false;
        numbers += length;
        if (numbers > Workload.MaxNumbers || Results.Count >= Workload.MaxResults)
            Workload.RequireRows(Results.Count + 1, numbers / (Results.Count + 1.0), Advice);
        return true;
    }

    /// <summary>Refuses now, rather than at the limit, a search that at this pace would not end in time.</summary>
    private void CheckProgress()
    {
        var atThisPace = steps * Reach(double.PositiveInfinity) / (page.Offset - toSkip);
        Workload.RequireSteps(Math.Max(steps, Math.Min(atThisPace, WholeSteps?.Invoke() ?? 0)), Advice);
        checkAt = Math.Min(2 * checkAt, Workload.MaxSteps);
    }
}
