using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.ModalColour;

/// <summary>The modes of a scale in order of brightness.</summary>
/// <param name="Modes">The pitches of each mode.</param>
/// <param name="Sums">The sum of each mode's pitches above its root.</param>
/// <param name="Edges">[darker, brighter], as mode numbers from 1, wherever no mode lies between the two.</param>
public sealed record BrightnessGraph(double[][] Modes, double[] Sums, int[][] Edges);

/// <summary>One mode is brighter than another if some of its degrees are higher and none is lower.</summary>
/// <remarks><inheritdoc cref="Colours" path="/remarks/node()"/></remarks>
public static class Brightness
{
    private const string Harmonic = "0 2 3 5 7 8 11";

    /// <summary>
    /// Entry [g][k] is the interval of g steps above degree k, so the columns are the modes. With
    /// <paramref name="goal"/> it is measured from degree k of the set to degree k + g of the goal.
    /// </summary>
    [Function("mct/sim", "The scalar interval matrix: a row for each generic interval, a column for each mode.",
        Example = "0 4 7")]
    public static double[][] IntervalMatrix(
        [Pitches] double[] set, [SecondScale] double[]? goal = null, [Octave] double edo = 12,
        [Rounder] int rounder = 10)
    {
        var scale = new PeriodicScale(set, edo);
        var tolerance = new Tolerance(rounder);
        Workload.RequireRows(scale.Size, scale.Size, "use fewer notes");
        if (goal is null)
            return scale.ByDegree(scale.Intervals);
        var from = Reduced(scale);
        var to = Reduced(scale.Companion(goal, "goal"));
        return scale.ByDegree(span => scale.ByDegree(degree => to[degree + span] - from[degree]));

        PeriodicScale Reduced(PeriodicScale whole) =>
            new(Array.ConvertAll(whole.Mode(0), pitch => tolerance.Reduce(pitch, edo)), edo);
    }

    /// <summary>
    /// Entry [i][k] is 1 if mode i is brighter than mode k, -1 if darker, and otherwise 0. The modes of
    /// <paramref name="goal"/> follow those of the set.
    /// </summary>
    [Function("mct/brightness_comparisons", "For each pair of modes: brighter (1), darker (-1) or neither (0).",
        Example = "0 4 7")]
    public static int[][] Comparisons(
        [Pitches] double[] set, [SecondScale] double[]? goal = null, [Octave] double edo = 12,
        [Rounder] int rounder = 10, CancellationToken cancellation = default) =>
        new ModeOrder(set, goal, edo, rounder, cancellation).Comparisons;

    /// <summary>The least difference of sums between a mode and a brighter one; null for an even scale.</summary>
    [Function("mct/eps", "The least difference of sums between a mode and a brighter one.", Example = Harmonic)]
    public static double? Epsilon(
        [Pitches] double[] set, [Octave] double edo = 12, [Rounder] int rounder = 10,
        CancellationToken cancellation = default) => Epsilon(new ModeOrder(set, null, edo, rounder, cancellation));

    /// <summary>The greatest difference of sums between two modes of which neither is brighter.</summary>
    [Function("mct/delta", "The greatest difference of sums between two modes of which neither is brighter.",
        Example = Harmonic)]
    public static double Delta(
        [Pitches] double[] set, [Octave] double edo = 12, [Rounder] int rounder = 10,
        CancellationToken cancellation = default) => Delta(new ModeOrder(set, null, edo, rounder, cancellation));

    /// <summary>Delta over epsilon; 0 for an even scale. Below 1, the sums alone tell which modes compare.</summary>
    [Function("mct/ratio", "delta over eps: below 1, the sums alone tell which modes are brighter.",
        Example = Harmonic)]
    public static double Ratio(
        [Pitches] double[] set, [Octave] double edo = 12, [Rounder] int rounder = 10,
        CancellationToken cancellation = default)
    {
        var order = new ModeOrder(set, null, edo, rounder, cancellation);
        return Delta(order) / Epsilon(order) ?? 0;
    }

    /// <summary>
    /// The modes of the set, then of <paramref name="goal"/>, and the steps of brightness between them. With
    /// <paramref name="fixedDo"/> each mode is listed as a rotation of the given pitches rather than from 0.
    /// </summary>
    public static BrightnessGraph Graph(
        double[] set, double[]? goal = null, bool fixedDo = false, double edo = 12, int rounder = 10,
        CancellationToken cancellation = default)
    {
        var order = new ModeOrder(set, goal, edo, rounder, cancellation);
        var modes = fixedDo ? [.. Rotations(set), .. Rotations(goal ?? [])] : order.Modes;
        return new BrightnessGraph(modes, order.Sums, [.. order.Edges()]);
    }

    [Function("mct/brightnessgraph", "The modes, their sums, their labels, and edges from darker to next brighter.",
        Example = Harmonic)]
    internal static object Query(GraphRequest request, CancellationToken cancellation)
    {
        var graph = request.Graph(cancellation);
        return new { graph.Modes, graph.Sums, graph.Edges, Labels = request.Labels(graph) };
    }

    private static double? Epsilon(ModeOrder order) => order.SumGaps(comparable: true).Min(gap => (double?)gap);

    private static double Delta(ModeOrder order) => order.SumGaps(comparable: false).DefaultIfEmpty().Max();

    private static IEnumerable<double[]> Rotations(double[] pitches) =>
        pitches.Select(double[] (_, first) => [.. pitches[first..], .. pitches[..first]]);
}
