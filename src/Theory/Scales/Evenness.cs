using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>Measures of how evenly a scale divides the octave.</summary>
public static class Evenness
{
    /// <summary>The mean distance of a step from the average step.</summary>
    [Function("scale/step_mean_error", "The mean distance of a step from the average step.", Example = Examples.Major)]
    public static double StepMeanError(this EdoScale scale) =>
        MeanDeviation(scale.WriteSteps(stackalloc int[scale.Count]));

    /// <summary>
    /// The similarity of the steps: 1 for equal steps, and less as <see cref="StepMeanError"/> grows.
    /// </summary>
    [Function("scale/step_similarity", "How alike the steps are; 1 when they are equal.", Example = Examples.Major)]
    public static double StepSimilarity(this EdoScale scale) => 1 - 2 * scale.StepMeanError() / scale.Edo;

    /// <summary>
    /// The similarity of the distinct step sizes, each counted once: 1 for equal steps, and less otherwise.
    /// </summary>
    [Function("scale/constituent_similarity", "How alike the distinct step sizes are; 1 when there is one.",
        Example = Examples.Major)]
    public static double ConstituentSimilarity(this EdoScale scale) =>
        1 - 2 * MeanDeviation(scale.WriteStepSizes(stackalloc int[scale.Count])) / scale.Edo;

    /// <summary>The variance of the notes' offsets from an equal division, in octaves squared.</summary>
    [Function("scale/evenness_of_spread", "The variance of the notes' offsets from equal spacing.",
        Example = Examples.Major)]
    public static double EvennessOfSpread(this EdoScale scale)
    {
        double Offset(int degree) => (double)scale.Notes[degree] / scale.Edo - (double)degree / scale.Count;
        var mean = scale.Mean() / scale.Edo - (scale.Count - 1) / (2.0 * scale.Count);
        var squares = 0.0;
        for (var degree = 0; degree < scale.Count; degree++)
            squares += (Offset(degree) - mean) * (Offset(degree) - mean);
        return squares / scale.Count;
    }

    /// <summary>How far a degree of a mode lies above its lowest form in any mode, on average, in cents.</summary>
    [AssumesOctave]
    [Function("scale/mode_variance", "How much the modes differ from one another, in cents.", Example = Examples.Major)]
    public static double ModeVariance(this EdoScale scale)
    {
        var excess = 0L;
        // Over all the modes, the intervals that span so many degrees add up to as many octaves.
        for (var degrees = 1; degrees < scale.Count; degrees++)
            excess += degrees * scale.Edo - scale.Count * scale.SpanRange(degrees).Least;
        return 1200.0 * excess / scale.Edo / scale.Count / scale.Count;
    }

    /// <summary>
    /// The error of cutting each mode into equal parts, scaled so that the maximally even scale of this size has 0 and
    /// the cluster has 1.
    /// </summary>
    [Function("scale/unevenness", "From 0 for the maximally even scale of this size to 1 for a cluster.",
        Example = Examples.HarmonicMinor)]
    public static double Unevenness(this EdoScale scale)
    {
        Span<int> even = stackalloc int[2 * scale.Count];
        Span<int> cluster = stackalloc int[2 * scale.Count];
        for (var degree = 0; degree < even.Length; degree++)
        {
            even[degree] = degree * scale.Edo / scale.Count;
            cluster[degree] = degree < scale.Count ? degree : degree - scale.Count + scale.Edo;
        }
        var least = CuttingError(even, scale.Edo);
        var range = CuttingError(cluster, scale.Edo) - least;
        return Math.Abs(range) < 1e-9 ? 0 : (CuttingError(scale.TwoOctaves, scale.Edo) - least) / range;
    }

    /// <summary>
    /// The mean error, in steps, of halving each mode, then each half, and so on. It needs two notes.
    /// </summary>
    [Function("scale/binary_unevenness", "The mean error of halving the modes again and again, in steps.",
        Example = Examples.Major)]
    public static double BinaryUnevenness(this EdoScale scale)
    {
        var count = ScaleChecks.Notes(scale.Count, 2);
        var sum = 0.0;
        var depths = 0;
        for (var pieces = 1; pieces < count; pieces *= 2)
        {
            // At any depth the pieces have at most two lengths, and a piece of one step is not cut.
            var (length, longer) = Math.DivRem(count, pieces);
            var shorter = length > 1 ? pieces - longer : 0;
            var error = shorter * HalvingError(scale, length)
                + (longer > 0 ? longer * HalvingError(scale, length + 1) : 0);
            sum += error / (shorter + longer);
            depths++;
        }
        return sum / depths;
    }

    private static double MeanDeviation(ReadOnlySpan<int> values)
    {
        var sum = 0L;
        var deviation = 0L;
        foreach (var value in values)
            sum += value;
        foreach (var value in values)
            deviation += Math.Abs(value * values.Length - sum);
        return (double)deviation / values.Length / values.Length;
    }

    private static double CuttingError(ReadOnlySpan<int> twoOctaves, int edo)
    {
        var count = twoOctaves.Length / 2;
        var total = 0.0;
        for (var parts = 2; parts <= (count + 1) / 2; parts++)
        {
            var (length, longer) = Math.DivRem(count, parts);
            var error = 0L;
            for (var mode = 0; mode < count; mode++)
            {
                error += (parts - longer)
                    * Math.Abs((long)parts * (twoOctaves[mode + length] - twoOctaves[mode]) - edo);
                error += longer * Math.Abs((long)parts * (twoOctaves[mode + length + 1] - twoOctaves[mode]) - edo);
            }
            total += (double)error / parts / parts / count;
        }
        return total;
    }

    private static double HalvingError(EdoScale scale, int length)
    {
        var error = 0;
        for (var mode = 0; mode < scale.Count; mode++)
            error += Math.Abs(2 * scale.Span(mode, length / 2) - scale.Span(mode, length));
        return error / 2.0 / scale.Count;
    }
}
