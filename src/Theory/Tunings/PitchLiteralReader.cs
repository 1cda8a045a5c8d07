namespace LiveScales.Theory.Tunings;

/// <summary>Reads what may follow a number and be one pitch with it: a unit, equal steps or a colon.</summary>
internal static class PitchLiteralReader
{
    /// <summary>A small whole number before a lone c is a ratio with the name of its note, as in "2 c".</summary>
    private const double LargestLabelledRatio = 16;

    private const double HertzInAKilohertz = 1000;

    /// <summary>Gives a number or fraction the unit that follows it, if one does.</summary>
    public static WrittenPitch ReadUnit(ref PitchScanner scanner, WrittenPitch number)
    {
        var start = scanner.Position;
        var isApart = scanner.SkipSpaces();

        // After a fraction, a word that stands apart is a remark, as in "3/2 cents: 702".
        if (number.Fault is null && (number.IsNumber || !isApart))
        {
            var isSmall = Math.Abs(number.Value) <= LargestLabelledRatio;
            var mayBeNote = isApart && (scanner.Next == 'C' || (isSmall && number.Form == PitchForm.Whole));
            if (TakeCents(ref scanner) || (!mayBeNote && scanner.TakeWord("c")))
                return number with { Form = PitchForm.Cents, Doubt = null };
            if (scanner.TakeWord("hz"))
                return number with { Form = PitchForm.Hertz };
            if (scanner.TakeWord("khz"))
                return new WrittenPitch(PitchForm.Hertz, number.Value * HertzInAKilohertz);

            // Scale Workshop marks a decimal ratio as 1.5e or 1.5r.
            if (!isApart && isSmall && number.IsNumber && (scanner.TakeWord("e") || scanner.TakeWord("r")))
                return new WrittenPitch(PitchForm.Ratio, number.Value);
        }

        scanner.Position = start;
        return number;
    }

    /// <summary>Reads the rest of 7\12, 6\13&lt;3&gt; or 6\13ed3, once the backslash has been taken.</summary>
    public static WrittenPitch ReadEqualSteps(ref PitchScanner scanner, double steps)
    {
        var divisions = scanner.ReadNumber().Value;
        var period = 2.0;
        if (scanner.TakeBeforeNumber("<"))
        {
            period = ReadFraction(ref scanner);
            scanner.SkipSpaces();
            if (!scanner.Take('>'))
                return WrittenPitch.Refused(@"needs a ratio between < and >, as in 6\13<3>");
        }
        else if (scanner.TakeBeforeNumber("ed"))
        {
            period = ReadFraction(ref scanner);
        }
        else if (scanner.TakeWord("edt"))
        {
            period = 3;
        }
        else
        {
            scanner.TakeWord("edo");
        }

        return divisions > 0 && period > 0
            ? new WrittenPitch(PitchForm.Cents, Pitch.RatioToCents(period) * steps / divisions)
            : WrittenPitch.Refused("needs a number of divisions, and a period, above 0");
    }

    /// <summary>Reads the rest of 3:2 from its colon on. Musicians write the same fifth as 2:3.</summary>
    public static WrittenPitch ReadProportion(ref PitchScanner scanner, double first)
    {
        scanner.TakeColons();
        var second = scanner.ReadNumber().Value;
        if (scanner.TakeColons() > 0)
            return WrittenPitch.Refused(WrittenPitch.IsChord);

        return first > 0 && second > 0
            ? new WrittenPitch(PitchForm.Ratio, Math.Max(first, second) / Math.Min(first, second))
            : WrittenPitch.Refused(WrittenPitch.NeedsPositiveTerms);
    }

    private static bool TakeCents(ref PitchScanner scanner) =>
        scanner.Take('¢')
        || scanner.TakeWord("cents")
        || scanner.TakeWord("cent")
        || scanner.TakeWord("cts")
        || scanner.TakeWord("ct");

    private static double ReadFraction(ref PitchScanner scanner)
    {
        var above = scanner.ReadNumber().Value;
        return scanner.TakeBeforeNumber("/") ? above / scanner.ReadNumber().Value : above;
    }
}
