namespace LiveScales.Theory.Scales;

/// <summary>A frequency ratio in lowest terms.</summary>
internal readonly record struct JustRatio(long Numerator, long Denominator)
{
    // Twelve octaves is more than anyone hears, and keeps the search short.
    private const double WidestCents = 14_400;

    // Admits 81/64, yet a tempered interval seldom comes so close to so simple a ratio by chance.
    private const double ExactCents = 0.005;
    private const double ExactHeight = 12.5;

    // The widest lets 12-EDO's thirds be 5/4 and 6/5.
    private static readonly double[] TolerancesCents = [16, 8, 4, 2, 1];

    public double Cents => 1200 * Math.Log2((double)Numerator / Denominator);

    private double TenneyHeight => Math.Log2((double)Numerator * Denominator);

    /// <summary>
    /// The ratio that an interval would be named after: itself if it is just, or else the least strained within 16
    /// cents, since the very nearest would have endless terms. Null for an interval too wide to hear.
    /// </summary>
    public static JustRatio? Nearest(double cents)
    {
        if (!(Math.Abs(cents) <= WidestCents))
            return null;
        var exact = Simplest(cents, ExactCents);
        return exact.TenneyHeight <= ExactHeight
            ? exact
            : TolerancesCents.Select(tolerance => Simplest(cents, tolerance)).MinBy(ratio => ratio.Strain(cents));
    }

    public override string ToString() => $"{Numerator}/{Denominator}";

    /// <summary>
    /// Scores a ratio as the name of an interval. Large terms, high primes and error all count against a ratio.
    /// </summary>
    private double Strain(double cents) => TenneyHeight + (PrimeLimit() + Math.Abs(cents - Cents)) / 8;

    private long PrimeLimit()
    {
        var rest = Numerator * Denominator;
        for (var factor = 2L; factor * factor <= rest; factor++)
        {
            while (rest % factor == 0 && rest > factor)
                rest /= factor;
        }
        return rest;
    }

    /// <summary>
    /// Searches the Stern-Brocot tree, which holds every ratio once, each below the simpler ones that enclose it.
    /// </summary>
    private static JustRatio Simplest(double cents, double toleranceCents)
    {
        var lowest = Math.Pow(2, (cents - toleranceCents) / 1200);
        var highest = Math.Pow(2, (cents + toleranceCents) / 1200);
        JustRatio below = new(0, 1);
        JustRatio above = new(1, 0);
        while (true)
        {
            JustRatio between = new(below.Numerator + above.Numerator, below.Denominator + above.Denominator);
            if (between.Numerator < lowest * between.Denominator)
                below = between;
            else if (between.Numerator > highest * between.Denominator)
                above = between;
            else
                return between;
        }
    }
}
