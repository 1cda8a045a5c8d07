using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>Tells the subsets of a scale apart up to transposition, without remembering those already met.</summary>
internal static class ChordTypes
{
    /// <summary>
    /// Writes the subset's normal order. Of all the subsets with that normal order, this is true for just one: the one
    /// on the lowest root.
    /// </summary>
    public static bool IsFirstOfItsType(this EdoScale scale, ReadOnlySpan<int> subset, Span<int> form) =>
        subset[NormalForm.Write(subset, scale.Edo, form)] == scale.Mask.FirstPosition(form[1..]);

    /// <summary>
    /// Estimates the number of chord types. There are no more types than subsets, nor than the division itself has.
    /// </summary>
    public static double Estimate(EdoScale scale, int size) =>
        Math.Min(Subsets.Count(scale.Count, size), Subsets.Count(scale.Edo, size) / scale.Edo);

    /// <summary>About how many subsets share a type.</summary>
    public static double SubsetsEach(EdoScale scale, int size)
    {
        var ratio = Subsets.Count(scale.Count, size) / Estimate(scale, size);
        return double.IsFinite(ratio) ? ratio : 1;
    }
}
