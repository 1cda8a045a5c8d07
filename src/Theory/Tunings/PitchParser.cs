namespace LiveScales.Theory.Tunings;

/// <summary>
/// The grammar of a pitch, which reads one from the start of a text and allocates nothing. As in Scale Workshop a
/// fraction binds tightest, so 2^7/12 is a tempered fifth. Powers come next, then products, and then sums.
/// </summary>
internal ref struct PitchParser(ReadOnlySpan<char> text, PitchUnit unit, CommaUse commas)
{
    private const int DeepestNesting = 16;

    /// <summary>
    /// A power such as 2^4/12 is a step of an equal tuning, whatever else arithmetic could make of it.
    /// </summary>
    private const double LargestUsualRoot = 72;

    private const string NeedsBrackets = "takes its fraction before its power; add brackets to say which is meant";

    private readonly PitchArithmetic arithmetic = new(unit);
    private PitchScanner scanner = new(text, commas);
    private int depth;

    /// <summary>The number of characters that have been read.</summary>
    public readonly int Length => scanner.Position;

    /// <summary>Reads as much as makes one pitch. What follows is left for the caller to judge.</summary>
    public WrittenPitch ReadPitch()
    {
        var sum = ReadProduct();
        while (sum.Fault is null && TakeOperator("+-", out var sign))
            sum = arithmetic.Apply(sum, sign, ReadProduct());
        return sum;
    }

    /// <summary>Reads one term, and stops before any operator, as Scala does.</summary>
    public WrittenPitch ReadTerm() => ReadSigned(isExponent: false);

    private WrittenPitch ReadProduct()
    {
        var product = ReadPower();
        while (product.Fault is null && TakeOperator("*/÷", out var sign))
            product = arithmetic.Apply(product, sign == '*' ? '*' : '/', ReadPower());
        return product;
    }

    private WrittenPitch ReadPower()
    {
        var term = ReadTerm();
        var isBareFraction = term.Form == PitchForm.Ratio && scanner.Peek(-1) != ')';
        if (term.Fault is not null || !TakeOperator("^", out _))
            return term;

        var exponentStart = scanner;
        var power = arithmetic.Apply(term, '^', ReadSigned(isExponent: true));
        return isBareFraction || MayMeanQuotient(term.Value, exponentStart)
            ? power with { Doubt = NeedsBrackets }
            : power;
    }

    /// <summary>Recognises a power such as 2^8/243, which ordinary arithmetic also makes an interval of.</summary>
    private static bool MayMeanQuotient(double number, PitchScanner exponent)
    {
        if (!exponent.AtNumber)
            return false;

        var power = Math.Pow(number, exponent.ReadNumber().Value);
        if (!exponent.Take('/') || !exponent.AtNumber)
            return false;

        var below = exponent.ReadNumber().Value;
        return below > LargestUsualRoot && power / below is > 1 and < 2;
    }

    private WrittenPitch ReadSigned(bool isExponent)
    {
        var isFirst = scanner.Position == 0;
        if (isFirst && NoteNameReader.TryRead(ref scanner, out var note))
            return note;

        var isNegative = scanner.Take('-');
        if (!isNegative)
            scanner.Take('+');

        var term = scanner.AtNumber ? ReadLiteral(isFirst, isExponent) : ReadGroup();
        return isNegative ? term with { Value = -term.Value } : term;
    }

    private WrittenPitch ReadLiteral(bool isFirst, bool isExponent)
    {
        var number = scanner.ReadNumber();
        if (number.Fault is not null)
            return number;
        if (scanner.TakeBeforeNumber(@"\"))
            return PitchLiteralReader.ReadEqualSteps(ref scanner, number.Value);
        if (scanner.Next == ':' && char.IsAsciiDigit(scanner.Peek(1)))
            return PitchLiteralReader.ReadProportion(ref scanner, number.Value);
        if (TakeDenominator(isFirst, isExponent, out var below))
            number = arithmetic.Apply(number, '/', below);

        return PitchLiteralReader.ReadUnit(ref scanner, number);
    }

    /// <summary>
    /// Takes the rest of a fraction. The slashes of 3^12/2^19 and of 2 / 3/2 are divisions, and are left.
    /// </summary>
    private bool TakeDenominator(bool isFirst, bool isExponent, out WrittenPitch below)
    {
        below = default;
        var start = scanner.Position;
        if (!scanner.TakeBeforeNumber("/"))
            return false;

        var isSpaced = scanner.Position > start + 1;
        below = scanner.ReadNumber();
        var isDivision = isSpaced ? !isFirst || scanner.Next is '/' or '^' or '\\' : isExponent && scanner.Next == '^';
        if (isDivision)
            scanner.Position = start;
        return !isDivision;
    }

    /// <summary>Reads a root, a monzo, or a pitch in brackets.</summary>
    private WrittenPitch ReadGroup()
    {
        if (depth == DeepestNesting)
            return WrittenPitch.Refused("has too many brackets");

        depth++;
        var group = WrittenPitch.Refused(WrittenPitch.NotAPitch);
        if (scanner.Take('√'))
            group = Root(ReadTerm(), 2);
        else if (scanner.TakeLetters("sqrt("))
            group = Root(ReadToClosingBracket(), 2);
        else if (scanner.TakeLetters("cbrt("))
            group = Root(ReadToClosingBracket(), 3);
        else if (scanner.Take('('))
            group = ReadToClosingBracket();
        else if (scanner.Take('['))
            group = MonzoReader.Read(ref scanner);
        depth--;
        return group;
    }

    private WrittenPitch ReadToClosingBracket()
    {
        scanner.SkipSpaces();
        var inner = ReadPitch();
        scanner.SkipSpaces();
        return inner.Fault is not null || scanner.Take(')') ? inner : WrittenPitch.Refused("lacks a closing bracket");
    }

    private readonly WrittenPitch Root(WrittenPitch term, int degree) =>
        arithmetic.Apply(term, '^', new WrittenPitch(PitchForm.Decimal, 1.0 / degree));

    /// <summary>Takes an operator that has a term after it. In "100 -200" the minus begins another pitch.</summary>
    private bool TakeOperator(string signs, out char sign)
    {
        var start = scanner.Position;
        var hasSpaceBefore = scanner.SkipSpaces();
        sign = scanner.Next;
        if (signs.Contains(sign, StringComparison.Ordinal))
        {
            scanner.Position++;
            var hasSpaceAfter = scanner.SkipSpaces();
            var beginsPitch = sign is '+' or '-' && hasSpaceBefore && !hasSpaceAfter && depth == 0;
            if (!beginsPitch && AtTerm(scanner))
                return true;
        }

        scanner.Position = start;
        return false;
    }

    private static bool AtTerm(PitchScanner ahead)
    {
        ahead.Take('-');
        return ahead.AtNumber || ahead.Next is '(' or '[' or '√' || ahead.TakeLetters("sqrt(")
            || ahead.TakeLetters("cbrt(");
    }
}
