namespace LiveScales.Theory.Scales;

/// <summary>A frequency ratio in lowest terms.</summary>
/// <remarks>The page names ratios by the same rules, in <c>scripts/tuning/ratios.js</c>.</remarks>
internal readonly record struct JustRatio(long Numerator, long Denominator)
{
    /// <summary>Twelve octaves is more than anyone hears.</summary>
    private const double WidestCents = 14_400;

    /// <summary>Only arithmetic on the ratio itself comes this close, so even 729/512 is believed.</summary>
    private const double ExactCents = 1e-7;

    private const int LargestExactDenominator = 1024;

    /// <summary>A ratio that is written in cents to two places is this close.</summary>
    private const double RoundedCents = 0.005;

    /// <summary>This admits 81/64 and 31/16. It keeps out 97/58, which 31-EDO's sixth hits by chance.</summary>
    private const double MostRoundedComplexity = 13;

    /// <summary>This lets 12-EDO's thirds be 5/4 and 6/5.</summary>
    private const double NearCents = 16;

    /// <summary>Every interval is near some ratio with a denominator up to this.</summary>
    private const int LargestNearDenominator = 128;

    /// <summary>So many cents of error, or a prime that is so much higher, weigh as much as doubling a term.</summary>
    private const double CentsPerBit = 8;

    public double Cents => 1200 * Math.Log2((double)Numerator / Denominator);

    private double TenneyHeight => Math.Log2((double)Numerator * Denominator);

    /// <summary>Large terms and high primes both make a ratio hard to hear.</summary>
    private double Complexity =>
        TenneyHeight + Math.Max(LargestPrime(Numerator), LargestPrime(Denominator)) / CentsPerBit;

    /// <summary>
    /// Gives the ratio that an interval would be named after: itself if it is just, or else the best within 16 cents,
    /// since the very nearest would have endless terms. It is null for an interval too wide to hear.
    /// </summary>
    public static JustRatio? Nearest(double cents)
    {
        if (!(Math.Abs(cents) <= WidestCents))
            return null;

        var size = Math.Abs(cents);
        var ratio = Exact(size) ?? Near(size);
        return cents < 0 ? new JustRatio(ratio.Denominator, ratio.Numerator) : ratio;
    }

    public override string ToString() => $"{Numerator}/{Denominator}";

    private static JustRatio? Exact(double cents)
    {
        foreach (var ratio in Candidates(cents, RoundedCents, LargestExactDenominator))
        {
            if (ratio.ErrorFrom(cents) < ExactCents || ratio.Complexity <= MostRoundedComplexity)
                return ratio;
        }

        return null;
    }

    private static JustRatio Near(double cents) => Candidates(cents, NearCents, LargestNearDenominator)
        .MinBy(ratio => ratio.Complexity + ratio.ErrorFrom(cents) / CentsPerBit);

    /// <summary>Gives the nearest ratio with each denominator in turn, if it is within a tolerance.</summary>
    private static IEnumerable<JustRatio> Candidates(double cents, double toleranceCents, int largestDenominator)
    {
        var wanted = Math.Pow(2, cents / 1200);
        var tolerance = Math.Pow(2, toleranceCents / 1200);
        for (var denominator = 1; denominator <= largestDenominator; denominator++)
        {
            var exact = wanted * denominator;
            var numerator = Math.Round(exact, MidpointRounding.AwayFromZero);
            if (numerator <= exact * tolerance && exact <= numerator * tolerance)
                yield return new JustRatio((long)numerator, denominator);
        }
    }

    private static long LargestPrime(long number)
    {
        for (var factor = 2L; factor * factor <= number; factor++)
        {
            while (number % factor == 0 && number > factor)
                number /= factor;
        }

        return number;
    }

    private double ErrorFrom(double cents) => Math.Abs(cents - Cents);
}
