namespace LiveScales.Theory.Tunings;

/// <summary>Steps through the signs, words and numbers of a typed pitch. It allocates nothing.</summary>
internal ref struct PitchScanner(ReadOnlySpan<char> text, CommaUse commas)
{
    /// <summary>A number of more digits than this is too large for a double.</summary>
    private const int LongestNumber = 400;

    private const int DigitsInAThousand = 3;

    private readonly ReadOnlySpan<char> text = text;

    public int Position { get; set; }

    /// <summary>The character at the position, in its plain form. It is zero at the end of the text.</summary>
    public readonly char Next => Peek(0);

    public readonly bool AtEnd => Position >= text.Length;

    public readonly bool AtNumber => char.IsAsciiDigit(Next) || (Next == '.' && char.IsAsciiDigit(Peek(1)));

    /// <summary>Whether a word would go on at the position. A sharp belongs to the name of its note.</summary>
    public readonly bool InWord => char.IsLetterOrDigit(Next) || Next is '#' or '_';

    /// <summary>Gives a character near the position, with typographic signs turned into those of a keyboard.</summary>
    public readonly char Peek(int offset)
    {
        var index = Position + offset;
        if (index < 0 || index >= text.Length)
            return '\0';

        return text[index] switch
        {
            '×' or '·' or '⋅' or '∗' => '*',
            '⁄' or '∕' => '/',
            '∶' => ':',
            '⟩' or '〉' => '>',
            '♯' => '#',
            _ => NumberText.Plain(text[index]),
        };
    }

    public bool Take(char sign)
    {
        if (Next != sign)
            return false;
        Position++;
        return true;
    }

    /// <summary>Takes a sign and the spaces around it, if a number follows.</summary>
    public bool TakeBeforeNumber(string sign)
    {
        var start = Position;
        SkipSpaces();
        var isThere = TakeLetters(sign);
        SkipSpaces();
        if (isThere && AtNumber)
            return true;
        Position = start;
        return false;
    }

    /// <summary>Takes the one or two colons that stand right before a digit.</summary>
    /// <returns>How many there were.</returns>
    public int TakeColons()
    {
        var count = Peek(1) == ':' ? 2 : 1;
        if (Next != ':' || DigitsAt(count) == 0)
            return 0;
        Position += count;
        return count;
    }

    /// <summary>Takes some lower-case letters, which the text may have in any case.</summary>
    public bool TakeLetters(string letters)
    {
        for (var offset = 0; offset < letters.Length; offset++)
        {
            if (char.ToLowerInvariant(Peek(offset)) != letters[offset])
                return false;
        }
        Position += letters.Length;
        return true;
    }

    /// <summary>Takes some letters, unless they are only the start of a longer word.</summary>
    public bool TakeWord(string word)
    {
        var start = Position;
        if (TakeLetters(word) && !InWord)
            return true;
        Position = start;
        return false;
    }

    /// <returns>Whether there were any spaces.</returns>
    public bool SkipSpaces()
    {
        var start = Position;
        while (char.IsWhiteSpace(Next))
            Position++;
        return Position > start;
    }

    /// <summary>Reads a number without a sign. The scanner must be <see cref="AtNumber"/>.</summary>
    public WrittenPitch ReadNumber()
    {
        var start = Position;
        var wholeDigits = DigitsAt(0);
        Position += wholeDigits;
        if (AtThousandsSeparator(wholeDigits))
        {
            while (char.IsAsciiDigit(Next) || Next is ',' or '.')
                Position++;
            return WrittenPitch.Refused("has a thousands separator; write it without");
        }

        var hasComma = AtDecimalComma(before: Peek(-wholeDigits - 1));
        var isDecimal = hasComma || Next == '.';
        if (isDecimal)
            Position += 1 + DigitsAt(1);
        SkipExponent();
        return new WrittenPitch(isDecimal ? PitchForm.Decimal : PitchForm.Whole, ValueFrom(start))
        {
            HasDecimalComma = hasComma,
            ResemblesThousands = NumberText.ResemblesThousands(text[start..Position]),
        };
    }

    private readonly int DigitsAt(int offset)
    {
        var count = 0;
        while (char.IsAsciiDigit(Peek(offset + count)))
            count++;
        return count;
    }

    /// <summary>Recognises 1,200.0 and 1.200,0, which would otherwise be a thousand times too small.</summary>
    private readonly bool AtThousandsSeparator(int wholeDigits)
    {
        const int SecondMark = 1 + DigitsInAThousand;
        if (wholeDigits is not (1 or 2) || DigitsAt(1) != DigitsInAThousand || Peek(-wholeDigits - 1) == ',')
            return false;

        var decimals = DigitsAt(SecondMark + 1);
        return (Next, Peek(SecondMark)) is (',', '.') or ('.', ',')
            && decimals > 0
            && Peek(SecondMark + 1 + decimals) is not ('.' or ',' or '/');
    }

    private readonly bool AtDecimalComma(char before)
    {
        var decimals = DigitsAt(1);
        if (Next != ',' || decimals == 0 || commas == CommaUse.Separator)
            return false;
        if (commas == CommaUse.Decimal)
            return true;

        var after = Peek(1 + decimals);
        var goesOn = after == '.' || (after is ',' or '/' or '\\' or ':' && DigitsAt(2 + decimals) > 0);
        return !goesOn && before is not (',' or '/' or '\\' or ':');
    }

    private void SkipExponent()
    {
        var digitsStart = Peek(1) is '-' or '+' ? 2 : 1;
        if (Next is 'e' or 'E' && DigitsAt(digitsStart) > 0)
            Position += digitsStart + DigitsAt(digitsStart);
    }

    private readonly double ValueFrom(int start)
    {
        var length = Position - start;
        if (length > LongestNumber)
            return double.PositiveInfinity;

        Span<char> plain = stackalloc char[length];
        for (var index = 0; index < length; index++)
            plain[index] = Peek(index - length);
        plain.Replace(',', '.');
        return NumberText.TryParseDecimal(plain, out var value) ? value : double.PositiveInfinity;
    }
}
