namespace LiveScales.Theory.Tunings.Files;

/// <summary>Finds the one pitch that a slipped point or a lost digit has thrown out of a rising scale.</summary>
internal static class StrayPitch
{
    /// <summary>A shorter scale is not evidence enough that its pitches were meant to rise.</summary>
    private const int FewestPitches = 4;

    /// <summary>Scales do have steps that cross, but seldom by more than this many cents.</summary>
    private const double WidestCrossingCents = 150;

    public static void Warn(ListedPitch[] pitches, double[] cents, FileWarnings warnings)
    {
        double[] fromRoot = [0, .. cents];
        int[] falls = [.. Enumerable.Range(0, cents.Length).Where(index => fromRoot[index + 1] < fromRoot[index])];
        if (cents.Length < FewestPitches || falls is not [> 0 and var low])
            return;

        // Either the pitch before the fall is too high, or the one after it is too low.
        var isLowStray = low == cents.Length - 1 || cents[low + 1] > cents[low - 1];
        var isHighStray = cents[low] > fromRoot[low - 1];
        if ((!isLowStray && !isHighStray) || cents[low - 1] - cents[low] <= WidestCrossingCents)
            return;

        // Some keyboard scales fill a key that they do not use with the unison.
        if (cents[low] == 0)
            return;

        var stray = pitches[isHighStray ? low - 1 : low].Word;
        var suspects = isHighStray && isLowStray ? $"{stray.Quoted} or {pitches[low].Word.Quoted}" : stray.Quoted;
        warnings.Add(stray, $"{suspects} may be a typo: all the other pitches rise");
    }
}
