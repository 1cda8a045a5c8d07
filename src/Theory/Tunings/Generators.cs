using LiveScales.Theory.Catalogue;
using MathNet.Numerics;

namespace LiveScales.Theory.Tunings;

/// <summary>Tunings made by rule, as degrees 1 to n in cents with the period last.</summary>
internal static class Generators
{
    [Function("tuning/mos", "A chain of one generator folded into a period, as cents for /tuning/cents.",
        Example = "3/2 7 down 1")]
    public static double[] MomentOfSymmetry(
        CallContext context,
        [Generator] string generator,
        [Parameter("Notes in the chain; tuning/mos_sizes lists those with two step sizes.",
            Min = 1, Max = Tuning.MaxSteps)]
        int size = 7,
        [Period] double period = 2,
        [Parameter("How many of the generators go down from the root; this picks the mode.", Min = 0)] int down = 0)
    {
        if (down >= size)
            throw new InputException($"down: must be less than the size, {size}, not {down}");
        var cents = new double[size];
        Chain(cents, CentsOf(generator, context), Pitch.RatioToCents(period), down);
        return cents;
    }

    /// <summary>Fills <paramref name="cents"/> with a sorted chain of generators. Allocates nothing.</summary>
    public static void Chain(Span<double> cents, double generatorCents, double periodCents, int down)
    {
        for (var i = 0; i < cents.Length; i++)
            cents[i] = i == down ? periodCents : Pitch.Fold((i - down) * generatorCents, periodCents);
        cents.Sort();
    }

    [Function("tuning/mos_sizes", "The sizes at which a generator's chain has only two sizes of step.",
        Example = "3/2")]
    public static List<int> MomentSizes(
        CallContext context,
        [Generator] string generator,
        [Period] double period = 2,
        [Parameter("The largest size to list.", Min = 1, Max = Tuning.MaxSteps)] int max = 100)
    {
        // Each moment comes from the last by cutting a small step off every large one.
        var step = Pitch.Fold(CentsOf(generator, context), Pitch.RatioToCents(period));
        var count = 1;
        var other = Pitch.RatioToCents(period) - step;
        var otherCount = 1;
        var sizes = new List<int>();
        while (count + otherCount <= max && Math.Min(step, other) > Pitch.SameCents)
        {
            sizes.Add(count + otherCount);
            if (step > other)
            {
                step = step - other;
                otherCount = otherCount + count;
            }
            else
            {
                other = other - step;
                count = count + otherCount;
            }
        }
        return sizes;
    }

    [Function("tuning/harmonics", "A segment of the harmonic series, as cents for /tuning/cents.", Example = "8 16")]
    public static double[] Harmonics(
        [Parameter("The harmonic that is the root.", Min = 1, Max = 1_000_000)] int lo,
        [Parameter("The harmonic that is the period; by default twice lo.", Min = 2, Max = 2_000_000)] int? hi = null,
        [Parameter("Mirror the segment into subharmonics.")] bool under = false)
    {
        var top = hi ?? 2 * lo;
        if (top - lo is < 1 or > Tuning.MaxSteps)
            throw new InputException($"hi: must be 1 to {Tuning.MaxSteps} above lo, not {top}");
        return [.. Enumerable.Range(1, top - lo)
            .Select(step => Pitch.RatioToCents(under ? (double)top / (top - step) : (double)(lo + step) / lo))];
    }

    [Function("tuning/cps", "One of Erv Wilson's combination-product sets, as cents for /tuning/cents.",
        Example = "1 3 5 7 choose 2")]
    public static double[] CombinationProducts(
        [Parameter("The factors; the product of the first ones is the root.", Min = 1e-6, Max = 1e6)] double[] factors,
        [Parameter("How many factors make each product.", Min = 1, Max = 64)] int choose = 2,
        [Period] double period = 2)
    {
        if (choose > factors.Length)
            throw new InputException($"choose: must be at most the number of factors, {factors.Length}, not {choose}");
        if (Math.Round(Combinatorics.Combinations(factors.Length, choose)) > Tuning.MaxSteps)
            throw new InputException($"factors: they make more than {Tuning.MaxSteps} products");
        var periodCents = Pitch.RatioToCents(period);
        double[] products = [.. Sums(Array.ConvertAll(factors, Pitch.RatioToCents), 0, choose)];
        double[] folded = [.. products.Select(cents => Pitch.Fold(cents - products[0], periodCents)).Order()];
        return [.. folded.Where((cents, i) => i > 0 && cents - folded[i - 1] > Pitch.SameCents), periodCents];
    }

    private static IEnumerable<double> Sums(double[] terms, int from, int count) => count == 0
        ? [0]
        : Enumerable.Range(from, terms.Length - from - count + 1)
            .SelectMany(first => Sums(terms, first + 1, count - 1).Select(rest => terms[first] + rest));

    private static double CentsOf(string generator, CallContext context)
    {
        var pitch = PitchReader.Read(generator, PitchUnit.Cents);
        if (Math.Abs(pitch.Value) > Tuning.MaxCents)
            pitch = WrittenPitch.Refused(WrittenPitch.TooLarge);
        if (PitchReader.ErrorOf(pitch, generator, PitchUnit.Cents) is { } error)
            throw new InputException($"generator: {error}");
        if (pitch is { IsNumber: true, Value: > 1 and < 2 })
            context.Warn($"the generator {generator} {StepList.MayBeRatio}");
        return PitchReader.Require(pitch, generator, PitchUnit.Cents, context.Warn);
    }

    private sealed class GeneratorAttribute() : ParameterAttribute(
        @"Cents, a ratio such as 3/2, or steps of an equal octave such as 7\12.");
}
