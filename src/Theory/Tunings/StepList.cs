namespace LiveScales.Theory.Tunings;

/// <summary>
/// The rules that a list of a tuning's steps follows, whether it comes in a message, a query or a file.
/// </summary>
internal static class StepList
{
    /// <summary>A period wider than this ratio, which is six octaves, was most likely meant as cents.</summary>
    public const double WidestUsualPeriodRatio = 64;

    /// <summary>A period of fewer cents than this was most likely meant as a ratio.</summary>
    public const double NarrowestUsualPeriodCents = 16;

    /// <summary>These words follow the value of a period that is suspiciously wide.</summary>
    public const string MayBeCents = "is a frequency ratio of over six octaves; for cents, add c, as in 1901.955c";

    /// <summary>These words follow the value of an interval that is suspiciously narrow.</summary>
    public const string MayBeRatio = "is taken as cents; for a ratio, write a fraction in text, as in \"3/2\"";

    public const string LacksPeriod = "the list starts at the unison and stops short of the octave: add the period "
        + "(2/1), or leave out the unison if the last pitch is the period";

    /// <summary>A last pitch that is this close below the octave is a tempered octave.</summary>
    private const double OctaveToleranceCents = 10;

    /// <summary>Leaves out the unison that a list may begin with. It allocates nothing.</summary>
    /// <returns>
    /// False if the list may lack its period. Half the world's lists give the unison and leave out the octave, and a
    /// wrong guess mistunes every key. A list that gives the unison twice has a first step of no size, and is whole.
    /// </returns>
    public static bool TryDropUnison(ReadOnlySpan<double> cents, out ReadOnlySpan<double> steps)
    {
        steps = cents;
        if (cents is not [0, _, ..])
            return true;

        steps = cents[1..];
        return steps[0] == 0 || steps[^1] >= Pitch.OctaveCents - OctaveToleranceCents;
    }

    /// <summary>Makes a tuning from a function's argument, which is a list of pitches with the period last.</summary>
    /// <exception cref="InputException">The list may lack its period, or is not that of a tuning.</exception>
    public static Tuning ToTuning(double[] cents) => TryDropUnison(cents, out var steps)
        ? new Tuning($"{steps.Length} steps", steps.ToArray())
        : throw new InputException(LacksPeriod);

    /// <summary>Lists a tuning's steps so that they are read back the same, even if the first is the unison.</summary>
    public static IEnumerable<double> Of(Tuning tuning) =>
        tuning.Cents[0] == 0 ? tuning.Cents.Prepend(0) : tuning.Cents;
}
