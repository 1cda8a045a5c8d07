using System.Text.RegularExpressions;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>One pitch of a Scala file or a plain list, with the text and the line that it was read from.</summary>
internal readonly partial record struct ListedPitch(SourceLine Word, WrittenPitch Written)
{
    /// <summary>A pitch that is given twice on its line agrees with itself this well, though one was rounded.</summary>
    public const double RestatedCents = 1;

    /// <summary>
    /// The pitch's own terms if it was written as a plain fraction, which no double need hold; else null.
    /// </summary>
    public string? Fraction => Written.Form == PitchForm.Ratio && PlainFraction().IsMatch(Word.Text) ? Word.Text : null;

    /// <summary>Gives the pitch in cents, taking a plain number to be in some unit.</summary>
    /// <exception cref="InputException">The pitch has a fault, is no interval, or is out of range.</exception>
    public double ToCents(PitchUnit plainUnit)
    {
        var interval = Written.IsNumber && plainUnit == PitchUnit.Ratio
            ? Written with { Form = PitchForm.Ratio, ResemblesThousands = false }
            : Written;
        var cents = interval.In(PitchUnit.Cents);
        if (cents.Fault is not (null or WrittenPitch.TooLarge))
            throw ErrorOf(cents.Fault);
        return PitchText.InRange(Word, cents.Value);
    }

    public InputException ErrorOf(string fault) => Word.Error(fault switch
    {
        WrittenPitch.NotAPitch => $"expected a pitch such as 701.955 or 3/2, not {Word.Quoted}",
        WrittenPitch.NeedsPositiveTerms => $"{Word.Quoted} {fault}; cents need a decimal point",
        _ => $"{Word.Quoted} {fault}",
    });

    /// <summary>Whether this only gives some pitch again, as 702 and 1.5 both do after 3/2.</summary>
    public bool Restates(double cents) =>
        Math.Abs(Written.In(PitchUnit.Cents).Value - cents) < RestatedCents
        || Math.Abs(Pitch.RatioToCents(Written.In(PitchUnit.Ratio).Value) - cents) < RestatedCents;

    [GeneratedRegex("^[0-9]+/[0-9]+$")]
    private static partial Regex PlainFraction();
}
