using System.Text.Json.Serialization;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>An interval measured both ways.</summary>
/// <param name="Specific">Its size in steps of the division.</param>
/// <param name="Generic">How many scale degrees it spans.</param>
public readonly record struct IntervalSize(int Specific, int Generic);

/// <summary>The intervals of one generic size that share a specific size.</summary>
/// <param name="Generic">How many scale degrees they span.</param>
/// <param name="Specific">Their size in steps of the division.</param>
/// <param name="Instances">How many there are.</param>
/// <param name="Pitches">The lower and upper note of each.</param>
public readonly record struct GenericIntervalGroup(int Generic, int Specific, int Instances, int[][] Pitches);

/// <summary>The intervals of one specific size that share a generic size.</summary>
/// <param name="Generic">How many scale degrees they span. In JSON it is a string, as in edo.js.</param>
/// <param name="Specific">Their size in steps of the division.</param>
/// <param name="Instances">How many there are.</param>
/// <param name="Pitches">The lower and upper note of each.</param>
public readonly record struct SpecificIntervalGroup(
    [property: JsonNumberHandling(JsonNumberHandling.WriteAsString)] int Generic,
    int Specific, int Instances, int[][] Pitches);

/// <summary>Which intervals a scale holds, and where.</summary>
public static class IntervalContent
{
    /// <summary>The shorter way round the octave between two pitches.</summary>
    public static int IntervalClass(int pitch1, int pitch2, int edo = 12) =>
        PitchClass.Distance(pitch1, pitch2, ScaleChecks.InRange(edo, 1, EdoScale.MaxEdo));

    /// <summary>How many pairs of notes lie each interval class apart, from 1 step to half the octave.</summary>
    [Function("scale/interval_vector", "How many pairs of notes lie each interval class apart.",
        Example = Examples.Major)]
    public static int[] IntervalVector(this EdoScale scale)
    {
        var vector = new int[scale.Edo / 2];
        var mask = scale.Mask;
        for (var i = 0; i < vector.Length; i++)
            vector[i] = mask.CommonTones(i + 1);
        // A half-octave was counted from both of its ends.
        if (scale.Edo % 2 == 0)
            vector[^1] /= 2;
        return vector;
    }

    /// <summary>The interval classes that occur exactly once, ascending.</summary>
    [Function("scale/diagnostic_intervals", "The interval classes that occur exactly once.", Example = Examples.Major)]
    public static int[] DiagnosticIntervals(this EdoScale scale)
    {
        var vector = scale.IntervalVector();
        return [.. Enumerable.Range(1, vector.Length).Where(interval => vector[interval - 1] == 1)];
    }

    /// <summary>The intervals that span a number of degrees, grouped by specific size, ascending.</summary>
    [Function("scale/generic_intervals", "The intervals that span a number of degrees, grouped by size.",
        Example = Examples.Major + " generic_interval_size 3")]
    public static GenericIntervalGroup[] GenericIntervals(
        this EdoScale scale, [Parameter("How many degrees to span; a third is 2.", Min = 1)] int genericIntervalSize)
    {
        var degreesUp = PitchClass.Of(ScaleChecks.AtLeast(genericIntervalSize, 1), scale.Count);
        Span<int> ranks = stackalloc int[scale.Count];
        for (var degree = 0; degree < ranks.Length; degree++)
            ranks[degree] = Ranking.Of(scale.Span(degree, degreesUp), degree);
        var groups = new GenericIntervalGroup[SortIntoGroups(ranks)];
        foreach (ref var group in groups.AsSpan())
        {
            var size = Ranking.Key(ranks[0]);
            var pairs = TakeGroup(scale, ref ranks, size);
            group = new(genericIntervalSize, size, pairs.Length, pairs);
        }
        return groups;
    }

    /// <summary>The intervals of one size, grouped by how many degrees they span, ascending.</summary>
    [Function("scale/specific_intervals", "The intervals of one size, grouped by how many degrees they span.",
        Example = Examples.Major + " specific_interval_size 6")]
    public static SpecificIntervalGroup[] SpecificIntervals(
        this EdoScale scale, [Parameter("The interval in steps.")] int specificIntervalSize)
    {
        var size = specificIntervalSize;
        if (size < 1 || size >= scale.Edo)
            return [];
        Span<int> ranks = stackalloc int[scale.Count];
        var count = 0;
        for (var degree = 0; degree < ranks.Length; degree++)
        {
            var upper = scale.Notes[degree] + size;
            if (scale.Mask.Contains(upper))
            {
                ranks[count] = Ranking.Of(scale.Mask.CountBelow(upper) - degree, degree);
                count++;
            }
        }
        ranks = ranks[..count];
        var groups = new SpecificIntervalGroup[SortIntoGroups(ranks)];
        foreach (ref var group in groups.AsSpan())
        {
            var generic = Ranking.Key(ranks[0]);
            var pairs = TakeGroup(scale, ref ranks, size);
            group = new(generic, size, pairs.Length, pairs);
        }
        return groups;
    }

    /// <summary>The interval from one degree up to another, within an octave. Degrees count from 0.</summary>
    [Function("scale/pairwise_generic_specific_intervals", "The interval between two degrees, in steps and in degrees.",
        Example = Examples.Major + " sd1 3 sd2 6")]
    public static IntervalSize IntervalBetween(
        this EdoScale scale,
        [Parameter("The lower degree, counted from 0.", Name = "sd1")] int from,
        [Parameter("The upper degree, counted from 0.", Name = "sd2")] int to)
    {
        var generic = PitchClass.Of((long)to - from, scale.Count);
        return new(scale.Span(PitchClass.Of(from, scale.Count), generic), generic);
    }

    /// <summary>Sorts the ranks and counts their distinct keys.</summary>
    private static int SortIntoGroups(Span<int> ranks)
    {
        Ranking.Sort(ranks);
        var groups = 0;
        for (var i = 0; i < ranks.Length; i++)
        {
            if (i == 0 || Ranking.Key(ranks[i]) != Ranking.Key(ranks[i - 1]))
                groups++;
        }
        return groups;
    }

    /// <summary>Removes the ranks that share the first key, and gives the interval above each one's degree.</summary>
    private static int[][] TakeGroup(EdoScale scale, ref Span<int> ranks, int size)
    {
        var count = 1;
        while (count < ranks.Length && Ranking.Key(ranks[count]) == Ranking.Key(ranks[0]))
            count++;
        var pairs = new int[count][];
        for (var i = 0; i < count; i++)
        {
            var lower = scale.Notes[Ranking.Index(ranks[i])];
            pairs[i] = [lower, PitchClass.Fold(lower + size, scale.Edo)];
        }
        ranks = ranks[count..];
        return pairs;
    }
}
