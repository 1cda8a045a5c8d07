using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Tunings;

/// <summary>One pitch in each of the usual measures.</summary>
/// <param name="Cents">Its cents above the root.</param>
/// <param name="Ratio">Its frequency over that of the root.</param>
/// <param name="Fraction">That ratio as text such as 3/2, or null if it is not exactly a fraction.</param>
/// <param name="Hz">Its frequency.</param>
internal sealed record PitchMeasures(double Cents, double Ratio, string? Fraction, double Hz);

/// <summary>Lets clients read a typed pitch as the server does.</summary>
internal static class PitchFunctions
{
    [Function("tuning/read_pitch", "A typed pitch as cents, a ratio and a frequency, measured from the root.",
        Example = "3/2")]
    public static PitchMeasures ReadPitch(
        CallContext context,
        [Parameter(@"Any pitch, such as 3/2, 7\12, 440Hz or A4. A plain number is cents.")] string text)
    {
        var rootHz = context.Live?.RootHz ?? Pitch.MiddleCHz;
        var written = PitchReader.ReadAsWritten(text, PitchUnit.Cents);
        if (written.IsAbsolute)
            written = written.Above(rootHz);

        var cents = PitchReader.Require(written.In(PitchUnit.Cents), text, PitchUnit.Cents, context.Warn);
        if (Math.Abs(cents) > Tuning.MaxCents)
            throw new InputException($"{DataType.Show(text)} is not within a million cents of the root");

        var ratio = written.IsRatio ? written.Value : Pitch.CentsToRatio(cents);
        return new PitchMeasures(cents, ratio, ExactRatio.Of(cents), rootHz * ratio);
    }
}
