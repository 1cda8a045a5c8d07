using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings;

/// <summary>
/// Reads a typed pitch, such as 3/2, 701.955c, 7\12, 440Hz or C♯4. Messages, queries, scripts, files and the page all
/// share its grammar, which is in <see cref="PitchParser"/>.
/// </summary>
internal static class PitchReader
{
    /// <summary>Reads a whole text as one pitch, with its value in a unit. It allocates nothing.</summary>
    public static WrittenPitch Read(ReadOnlySpan<char> text, PitchUnit unit) =>
        unit == PitchUnit.None ? ReadNumber(text) : ReadAsWritten(text, unit).In(unit);

    /// <summary>Reads a whole text as one pitch, and leaves it in its own form. It allocates nothing.</summary>
    public static WrittenPitch ReadAsWritten(ReadOnlySpan<char> text, PitchUnit unit)
    {
        var trimmed = Symbol.NameOf(text.Trim());
        if (ChordReader.TryBegin(trimmed, out _))
            return WrittenPitch.Refused(WrittenPitch.IsChord);

        var parser = new PitchParser(trimmed, unit, CommaUse.Decimal);
        var pitch = parser.ReadPitch();
        var isWhole = parser.Length == trimmed.Length;
        return pitch.Fault is not null || isWhole ? pitch : WrittenPitch.Refused(WrittenPitch.NotAPitch);
    }

    /// <summary>Gives a pitch's value, and passes on any doubt about it.</summary>
    /// <exception cref="InputException">The pitch has a fault.</exception>
    public static double Require(WrittenPitch pitch, string text, PitchUnit unit, Action<string> warn)
    {
        if (ErrorOf(pitch, text, unit) is { } error)
            throw new InputException(error);
        if (pitch.Doubt is not null)
            warn($"'{Spelling.Shorten(text)}' {pitch.Doubt}");
        return pitch.Value;
    }

    /// <summary>Puts a pitch's fault into a sentence that quotes its text, or gives null if it has none.</summary>
    public static string? ErrorOf(WrittenPitch pitch, string text, PitchUnit unit) => pitch.Fault switch
    {
        null => null,
        WrittenPitch.NotAPitch => $"expected {Expected(unit)}, not '{Spelling.Shorten(text)}'",
        _ => $"'{Spelling.Shorten(text)}' {pitch.Fault}",
    };

    /// <summary>Says what may be written in a place, for an error.</summary>
    public static string Expected(PitchUnit unit) => unit switch
    {
        PitchUnit.Cents => @"a number of cents or an interval such as 3/2 or 7\12",
        PitchUnit.Ratio => @"a number or an interval such as 3/2, 702c or 7\12",
        PitchUnit.Hertz => "a number of Hz or a note such as A4",
        PitchUnit.Key => "a number or a note such as C#4",
        _ => "a number",
    };

    /// <summary>Reads a number that is not a pitch. It may be a fraction, or have a decimal comma.</summary>
    private static WrittenPitch ReadNumber(ReadOnlySpan<char> text)
    {
        if (NumberText.TryParse(text, out var number) || NumberText.TryParseWithComma(text, out number))
            return new WrittenPitch(PitchForm.Decimal, number);

        return WrittenPitch.Refused(
            NumberText.ResemblesThousands(text) ? WrittenPitch.MayBeGrouped : WrittenPitch.NotAPitch);
    }
}
