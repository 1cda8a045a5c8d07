using System.Text.RegularExpressions;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>
/// Reads a pitch line of a Scala file, where a point means cents and any other number is a ratio. The format ignores
/// whatever follows the number, so a slip there is no error, but it earns a warning.
/// </summary>
internal static partial class ScalaLine
{
    /// <returns>The pitch, in which no plain number is left.</returns>
    public static ListedPitch Read(SourceLine line, FileWarnings warnings)
    {
        var text = line.Text.Split('!')[0].TrimEnd();
        var parser = new PitchParser(text, PitchUnit.Ratio, CommaUse.Decimal);
        var term = parser.ReadTerm();
        if (term.Fault is not null || term.Form == PitchForm.Note)
            throw new ListedPitch(line, term).ErrorOf(term.Fault ?? WrittenPitch.NotAPitch);

        var first = new ListedPitch(line with { Text = text[..parser.Length] }, term);
        var rest = text[parser.Length..];
        if (term.Form == PitchForm.Whole && rest.TrimStart().StartsWith('/'))
            throw line.Error($"the ratio {line.Quoted} needs a number after its slash");

        var pitch = ReadExpression(line with { Text = text }, first, warnings);
        WarnOfSlips(pitch, rest: text[pitch.Word.Text.Length..], warnings);
        warnings.AddDoubtOf(pitch.Word, pitch.Written);
        var form = pitch.Written.Form switch
        {
            PitchForm.Whole => PitchForm.Ratio,
            PitchForm.Decimal => PitchForm.Cents,
            _ => pitch.Written.Form,
        };
        return pitch with { Written = pitch.Written with { Form = form, ResemblesThousands = false } };
    }

    /// <summary>Reads on through any sum or product. A dash between spaces more often begins a remark.</summary>
    private static ListedPitch ReadExpression(SourceLine line, ListedPitch first, FileWarnings warnings)
    {
        var parser = new PitchParser(line.Text, PitchUnit.Ratio, CommaUse.Decimal);
        var whole = parser.ReadPitch();
        if (parser.Length == first.Word.Text.Length)
            return first;

        var word = line with { Text = line.Text[..parser.Length] };
        if (whole.Fault is not null || SpacedDash().IsMatch(line.Text.AsSpan(first.Word.Text.Length)))
        {
            // A remark that touches the pitch is warned of as a typo.
            if (char.IsWhiteSpace(line.Text[first.Word.Text.Length]))
                warnings.Add(line, $"{line.Quoted} is read as {first.Word.Quoted} and a remark, as Scala reads it");
            return first;
        }

        warnings.Add(line, $"{word.Quoted} is worked out in full, though Scala would stop after {first.Word.Quoted}");
        return new ListedPitch(word, whole);
    }

    private static void WarnOfSlips(ListedPitch pitch, string rest, FileWarnings warnings)
    {
        var word = pitch.Word;
        var isWhole = pitch.Written.Form == PitchForm.Whole;
        if (TouchingText().IsMatch(rest) || (isWhole && SecondNumber().IsMatch(rest)))
        {
            var line = word with { Text = word.Text + rest };
            warnings.Add(word, $"{line.Quoted} may be a typo: only {word.Quoted} is read, and the rest is a remark");
        }
        else if (isWhole && pitch.Written.Value > StepList.WidestUsualPeriodRatio)
        {
            warnings.Add(word, $"{word.Quoted} is a ratio of over six octaves; cents need a decimal point");
        }
        else if (pitch.Written.ResemblesThousands)
        {
            warnings.Add(word, $"{word.Quoted} is read with a decimal comma, not a thousands separator");
        }
    }

    [GeneratedRegex(@"^\s+[-−–]\s")]
    private static partial Regex SpacedDash();

    [GeneratedRegex(@"^(?:[\p{L}\\.*+^-]|[^\s(]{1,2}[0-9])")]
    private static partial Regex TouchingText();

    [GeneratedRegex(@"^\s+[.,]?[0-9]")]
    private static partial Regex SecondNumber();
}
