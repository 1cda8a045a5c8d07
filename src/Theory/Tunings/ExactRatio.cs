namespace LiveScales.Theory.Tunings;

/// <summary>Finds the fraction that a pitch was given as, when only its cents have been kept.</summary>
internal static class ExactRatio
{
    /// <summary>The way through cents and back changes a ratio by a few units of a double's last place.</summary>
    private const double RelativeTolerance = 4e-15;

    /// <summary>Up to this denominator, hardly one tempered pitch in a million matches a fraction by chance.</summary>
    private const long LargestFreeDenominator = 10_000;

    /// <summary>Beyond this, a double no longer tells one fraction from the next.</summary>
    private const long LargestTerm = 20_000_000;

    /// <summary>A fraction of large terms is only believed if they have no prime factor above this.</summary>
    private const int LargestPrime = 97;

    /// <summary>Writes a pitch as a fraction such as 3/2, or gives null if it is not exactly one.</summary>
    public static string? Of(double cents)
    {
        var ratio = Pitch.CentsToRatio(cents);
        var rest = ratio;
        (long Above, long Below) earlier = (0, 1);
        (long Above, long Below) latest = (1, 0);

        // Each turn makes the next convergent of the continued fraction.
        while (rest <= LargestTerm)
        {
            var whole = (long)rest;
            var next = (Above: whole * latest.Above + earlier.Above, Below: whole * latest.Below + earlier.Below);
            if (Math.Max(next.Above, next.Below) > LargestTerm)
                return null;
            if (Math.Abs((double)next.Above / next.Below / ratio - 1) <= RelativeTolerance)
                return IsBelievable(next.Above, next.Below) ? $"{next.Above}/{next.Below}" : null;

            earlier = latest;
            latest = next;
            rest = 1 / (rest - whole);
        }

        return null;
    }

    private static bool IsBelievable(long above, long below)
    {
        if (below <= LargestFreeDenominator)
            return true;

        var rest = above * below;
        for (var factor = 2; factor <= LargestPrime; factor++)
        {
            while (rest % factor == 0)
                rest /= factor;
        }
        return rest == 1;
    }
}
