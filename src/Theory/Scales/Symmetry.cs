using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>The transpositions and reflections that leave a scale as it was.</summary>
public static class Symmetry
{
    /// <summary>The intervals that transpose the scale onto itself, ascending from 0.</summary>
    [Function("scale/rotational_symmetry", "The transpositions that leave the scale unchanged.",
        Example = Examples.Octatonic)]
    public static int[] RotationalSymmetry(this EdoScale scale)
    {
        var period = scale.Period();
        var intervals = new int[scale.Count / period];
        for (var i = 0; i < intervals.Length; i++)
            intervals[i] = scale.Notes[i * period];
        return intervals;
    }

    /// <summary>The notes about which the scale is its own mirror image. An axis between notes is not listed.</summary>
    [Function("scale/reflectional_symmetry", "The notes about which the scale is its own mirror image.",
        Example = Examples.Major)]
    public static int[] ReflectionalSymmetry(this EdoScale scale) =>
        [.. Enumerable.Range(0, scale.Count).Where(axis => IsMirror(scale, axis)).Select(axis => scale.Notes[axis])];

    private static bool IsMirror(EdoScale scale, int axis)
    {
        for (var degrees = 1; 2 * degrees <= scale.Count; degrees++)
        {
            if (scale.Span(axis, degrees) + scale.Span(axis, scale.Count - degrees) != scale.Edo)
                return false;
        }
        return true;
    }
}
