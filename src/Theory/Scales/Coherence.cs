using System.Text.Json.Serialization;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>Whether an interval that spans more degrees is always the larger.</summary>
public enum Propriety
{
    /// <summary>Some interval is larger than one that spans more degrees.</summary>
    Improper,

    /// <summary>
    /// No interval is larger than one that spans more degrees, but some are equal, like the two tritones of the major
    /// scale.
    /// </summary>
    Proper,

    /// <summary>More degrees always make a larger interval.</summary>
    [JsonStringEnumMemberName("strictly proper")]
    StrictlyProper,
}

/// <summary>How well the sizes of a scale's intervals agree with the number of degrees that they span.</summary>
public static class Coherence
{
    /// <summary>Rothenberg's class of the scale.</summary>
    [Function("scale/rothenberg_propriety", "Whether the scale is strictly proper, proper or improper.",
        Example = Examples.Major)]
    public static Propriety RothenbergPropriety(this EdoScale scale)
    {
        var propriety = Propriety.StrictlyProper;
        var greatestBelow = 0;
        // The upper half holds the complements of the lower half's intervals, and so the same comparisons.
        for (var degrees = 1; degrees < scale.Count && degrees <= scale.Count / 2 + 1; degrees++)
        {
            var (least, greatest) = scale.SpanRange(degrees);
            if (least < greatestBelow)
                return Propriety.Improper;
            if (least == greatestBelow)
                propriety = Propriety.Proper;
            greatestBelow = greatest;
        }
        return propriety;
    }

    /// <summary>
    /// Carey's quotient: 1 less the share of possible ambiguities and contradictions. It needs 3 notes.
    /// </summary>
    [Function("scale/coherence_quotient", "Carey's measure of how rarely interval sizes contradict their degrees.",
        Example = Examples.Major)]
    public static double CoherenceQuotient(this EdoScale scale)
    {
        var n = ScaleChecks.Notes(scale.Count, 3);
        Span<int> ofSize = stackalloc int[scale.Edo];
        Span<int> atLeast = stackalloc int[scale.Edo];
        var failures = 0L;
        for (var degrees = 1; degrees < n; degrees++)
        {
            for (var mode = 0; mode < n; mode++)
            {
                var size = scale.Span(mode, degrees);
                failures += atLeast[size];
                ofSize[size]++;
            }
            var sum = 0;
            for (var size = scale.Edo - 1; size > degrees; size--)
            {
                sum += ofSize[size];
                atLeast[size] = sum;
            }
        }
        return 1 - failures / (n * (n - 1.0) * (n - 2) * (3 * n - 5) / 24);
    }

    /// <summary>
    /// Carey's quotient: the share of pairs of like generic intervals that are equal. It needs 2 notes.
    /// </summary>
    [Function("scale/sameness_quotient", "Carey's measure of how often intervals of the same degree are equal.",
        Example = Examples.Major)]
    public static double SamenessQuotient(this EdoScale scale)
    {
        var n = ScaleChecks.Notes(scale.Count, 2);
        Span<int> ofSize = stackalloc int[scale.Edo];
        var equalPairs = 0L;
        for (var degrees = 1; degrees < n; degrees++)
        {
            ofSize.Clear();
            for (var mode = 0; mode < n; mode++)
                equalPairs += ofSize[scale.Span(mode, degrees)]++;
        }
        return equalPairs / (n * (n - 1.0) * (n - 1) / 2);
    }

    /// <summary>The smallest and largest interval that spans so many degrees.</summary>
    internal static (int Least, int Greatest) SpanRange(this EdoScale scale, int degrees)
    {
        var least = int.MaxValue;
        var greatest = 0;
        for (var mode = 0; mode < scale.Count; mode++)
        {
            var size = scale.Span(mode, degrees);
            least = Math.Min(least, size);
            greatest = Math.Max(greatest, size);
        }
        return (least, greatest);
    }
}
