namespace LiveScales.Theory.Timing;

/// <summary>Keeps sums of beats exact.</summary>
internal static class Beats
{
    /// <summary>The grid holds 64ths, triplets of triplets, septuplets and hundredths.</summary>
    private const double Grid = 64 * 9 * 7 * 25;

    /// <summary>
    /// Rounds away the error of floating point. Three thirds must make exactly one beat, or a note would fall just
    /// before a bar line and be played by both the old pattern and the new.
    /// </summary>
    public static double Snap(double beat)
    {
        var nearest = Math.Round(beat * Grid) / Grid;
        return Math.Abs(nearest - beat) < 1e-9 ? nearest : beat;
    }
}
