namespace LiveScales.Theory.Tunings;

/// <summary>Works out the sums, products and powers of written pitches. It allocates nothing.</summary>
/// <param name="unit">What a plain number means in the place where the pitch was written.</param>
internal readonly struct PitchArithmetic(PitchUnit unit)
{
    /// <summary>Beside a ratio, a larger decimal number than this is cents, as in Scale Workshop.</summary>
    private const double LargestDecimalRatio = 16;

    /// <summary>A fraction such as 1200/19 that is wider than this ratio is a division of cents.</summary>
    private const double WidestFractionOfRoundNumber = 4;

    private const string NeedsUnits = "is ambiguous; give each term a unit, as in 700c+2c, or stack ratios with *";

    /// <summary>Applies one of + - * / and ^. A fault or doubt of either side is that of the result.</summary>
    public WrittenPitch Apply(WrittenPitch left, char sign, WrittenPitch right)
    {
        if (left.Fault is not null)
            return left;
        if (right.Fault is not null)
            return right;

        var result = sign switch
        {
            _ when right.IsAbsolute => WrittenPitch.Refused("must have its note or frequency first, and only one"),
            '+' => Add(left, right, direction: 1),
            '-' => Add(left, right, direction: -1),
            '*' => Multiply(left, right),
            '/' => Divide(left, right),
            _ => Raise(left, right),
        };
        return result with { Doubt = left.Doubt ?? right.Doubt ?? result.Doubt };
    }

    private static WrittenPitch Add(WrittenPitch left, WrittenPitch right, int direction)
    {
        var sum = left.Value + direction * right.Value;
        if (left.IsNumber && right.IsNumber)
        {
            // A date, or a range such as 10-12, is not a pitch.
            var isRange = direction < 0 && left.Form == PitchForm.Whole && right.Form == PitchForm.Whole;
            return isRange ? WrittenPitch.Refused(NeedsUnits) : NumberFrom(left, right, sum);
        }

        // This is ordinary arithmetic, as in the golden ratio (1+sqrt(5))/2.
        if ((left.Form, right.Form) is (PitchForm.Whole, PitchForm.Power) or (PitchForm.Power, PitchForm.Whole))
            return new WrittenPitch(PitchForm.Power, sum);
        if (left.Form == PitchForm.Whole || right.Form == PitchForm.Whole)
            return WrittenPitch.Refused(NeedsUnits);

        return Stack(left, right, direction);
    }

    private static WrittenPitch Stack(WrittenPitch left, WrittenPitch right, int direction)
    {
        var added = right.In(PitchUnit.Cents);
        if (added.Fault is not null)
            return added;
        if (left.IsAbsolute)
            return new WrittenPitch(PitchForm.Hertz, left.Hz * Pitch.CentsToRatio(direction * added.Value));

        var first = left.In(PitchUnit.Cents);
        if (first.Fault is not null)
            return first;

        var stacked = new WrittenPitch(PitchForm.Cents, first.Value + direction * added.Value);
        return left.IsRatio && right.IsRatio
            ? stacked with { Doubt = "stacks intervals, where Scale Workshop 3 would add fractions; write * or /" }
            : stacked;
    }

    private static WrittenPitch Raise(WrittenPitch left, WrittenPitch right) =>
        (left.IsNumber || left.IsRatio) && (right.IsNumber || right.IsRatio)
            ? new WrittenPitch(PitchForm.Power, Math.Pow(left.Value, right.Value))
            : WrittenPitch.Refused("takes a power or a root of something that is not a ratio");

    private static WrittenPitch NumberFrom(WrittenPitch left, WrittenPitch right, double value) =>
        new(left.Form == right.Form ? left.Form : PitchForm.Decimal, value);

    private static WrittenPitch RatioFrom(WrittenPitch left, WrittenPitch right, double value) =>
        new(left.Form == PitchForm.Power || right.Form == PitchForm.Power ? PitchForm.Power : PitchForm.Ratio, value);

    private static WrittenPitch ScaleCents(double cents, WrittenPitch factor)
    {
        var scaled = new WrittenPitch(PitchForm.Cents, cents);
        return factor.IsRatio
            ? scaled with { Doubt = "scales cents by a fraction; to stack the two intervals, write +" }
            : scaled;
    }

    private WrittenPitch Multiply(WrittenPitch left, WrittenPitch right)
    {
        var product = left.Value * right.Value;
        if (left.IsAbsolute && right.Form == PitchForm.Cents)
            return Stack(left, right, direction: 1);
        if (left.IsAbsolute)
            return new WrittenPitch(PitchForm.Hertz, left.Hz * right.Value);
        if (left.Form == PitchForm.Cents && right.Form == PitchForm.Cents)
            return WrittenPitch.Refused("multiplies cents by cents; to stack the two intervals, write +");
        if (left.IsNumber && right.IsNumber)
            return NumberFrom(left, right, product);
        if (left.Form == PitchForm.Cents || right.Form == PitchForm.Cents)
            return ScaleCents(product, left.Form == PitchForm.Cents ? right : left);
        if (ResemblesCents(left) || ResemblesCents(right))
            return ScaleCents(product, left.IsNumber ? right : left);

        return RatioFrom(left, right, product);
    }

    private WrittenPitch Divide(WrittenPitch left, WrittenPitch right)
    {
        if (right.Value == 0)
            return WrittenPitch.Refused(WrittenPitch.NeedsPositiveTerms);
        if (right.Form == PitchForm.Cents)
            return WrittenPitch.Refused("divides by cents; to take an interval away, write -");
        if (left.IsAbsolute)
            return new WrittenPitch(PitchForm.Hertz, left.Hz / right.Value);

        var quotient = left.Value / right.Value;
        if (left.Form == PitchForm.Cents)
            return ScaleCents(quotient, right);
        if (!ResemblesCents(left) || right.Form != PitchForm.Whole || Math.Abs(quotient) <= WidestFractionOfRoundNumber)
            return RatioFrom(left, right, quotient);

        return new WrittenPitch(PitchForm.Cents, quotient)
        {
            Doubt = "is taken as a division of cents, not as a ratio; to say so, write c after its first number",
        };
    }

    /// <summary>Recognises 701.955 wherever an interval is expected, and 1200 where cents are.</summary>
    private bool ResemblesCents(WrittenPitch term) => term.Form switch
    {
        PitchForm.Decimal => unit is PitchUnit.Cents or PitchUnit.Ratio && Math.Abs(term.Value) > LargestDecimalRatio,
        PitchForm.Whole => unit == PitchUnit.Cents && term.Value % 100 == 0,
        _ => false,
    };
}
