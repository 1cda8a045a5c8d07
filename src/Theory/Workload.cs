using static System.FormattableString;

namespace LiveScales.Theory;

/// <summary>Refuses a job before it starts, so that no question can tie up the server during a performance.</summary>
internal static class Workload
{
    public const int MaxResults = 1_000_000;

    /// <summary>
    /// A result may hold this many numbers. A million chords are a fair request; a million scales of a thousand notes
    /// are not.
    /// </summary>
    public const int MaxNumbers = 20_000_000;

    /// <summary>A job may take this many simple inner-loop steps, which is about three seconds.</summary>
    public const double MaxSteps = 2e9;

    public static void RequireResults(double count, string advice = "")
    {
        if (!(count <= MaxResults))
            throw Refusal($"{Size(count)} results", MaxResults, advice);
    }

    public static void RequireRows(double count, double numbersEach, string advice = "")
    {
        RequireResults(count, advice);
        if (count * numbersEach > MaxNumbers)
            throw Refusal($"{Size(count * numbersEach)} numbers", MaxNumbers, advice);
    }

    public static void RequireSteps(double count, string advice = "")
    {
        if (!(count <= MaxSteps))
            throw Refusal($"{Size(count)} steps of work", MaxSteps, advice);
    }

    private static InputException Refusal(string size, double limit, string advice) =>
        new($"too large: about {size}, and the limit is {Size(limit)}{(advice == "" ? "" : "; " + advice)}");

    private static string Size(double count) =>
        count < 1e15 ? Invariant($"{count:N0}") : Invariant($"{Math.Min(count, double.MaxValue):0.0e0}");
}
