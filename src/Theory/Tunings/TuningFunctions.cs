using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Tunings;

/// <summary>SuperCollider's Tuning class. Its lists start at the unison and leave out the period.</summary>
internal static class TuningFunctions
{
    [Function("tuning/cents", "A tuning's steps in cents, from the unison and without the period.", Example = "just")]
    public static double[] Cents(LiveState? live, [Named] TuningArgument? name = null) =>
        [.. Resolve(name, live).CentsFromUnison];

    [Function("tuning/semitones", "A tuning's steps in twelve-tone semitones, from the unison.", Example = "just")]
    public static double[] Semitones(LiveState? live, [Named] TuningArgument? name = null) =>
        Describe(Resolve(name, live)).Semitones;

    [Function("tuning/ratios", "A tuning's steps as frequency ratios, from 1 and without the period.",
        Example = "just")]
    public static double[] Ratios(LiveState? live, [Named] TuningArgument? name = null) =>
        [.. Resolve(name, live).CentsFromUnison.Select(Pitch.CentsToRatio)];

    [Function("tuning/octaveRatio", "The frequency ratio at which a tuning repeats.", Example = "bp")]
    public static double OctaveRatio(LiveState? live, [Named] TuningArgument? name = null) =>
        Pitch.CentsToRatio(Resolve(name, live).PeriodCents);

    [Function("tuning/et", "The semitones of an equal division of the octave, from the unison.", Example = "19")]
    public static double[] Equal([Parameter("Steps in the octave.", Min = 1, Max = Tuning.MaxSteps)] int n = 12) =>
        Describe(Tuning.Equal(n)).Semitones;

    [Function("tuning/new", "A tuning from semitones or a name; its scala_cents are what /tuning/cents takes.",
        Example = "0 2.04 3.86 7.02 8.84 name pentatonic")]
    public static TuningDescription New(
        LiveState? live,
        [Parameter("Semitones from 0 without the period, or a catalogue name; by default the live tuning.")]
        object? tuning = null,
        [Period] double octaveRatio = 2,
        [Parameter("What to call it.")] string? name = null)
    {
        var made = tuning switch
        {
            null => Resolve(null, live),
            string known => TuningCatalogue.Get(known),
            _ => DataType.Convert<double[]>(tuning) is [0, .. var above]
                ? new Tuning(
                    $"{above.Length + 1} steps", [.. above.Select(s => 100 * s), Pitch.RatioToCents(octaveRatio)])
                : throw new InputException("tuning: the semitones must start with 0, the unison"),
        };
        return Describe(made) with { Name = name ?? made.Name };
    }

    [Function("tuning/directory", "The names of the catalogue's tunings.")]
    public static string[] Directory() => [.. TuningCatalogue.Names];

    [Function("tuning/choose", "The name of a random catalogue tuning of a size, or null if there is none.",
        Example = "12 seed 1")]
    public static string? Choose(Random random, [Parameter("Steps in the period.", Min = 1)] int size = 12) =>
        TuningCatalogue.All.Where(tuning => tuning.Size == size).ToArray() is [_, ..] fitting
            ? fitting[random.Next(fitting.Length)].Name
            : null;

    private static Tuning Resolve(TuningArgument? given, LiveState? live) =>
        given?.Tuning ?? TuningSource.Live(live).Tuning;

    private static TuningDescription Describe(Tuning tuning) => new(
        tuning.Name,
        [.. tuning.CentsFromUnison.Select(cents => cents / 100)],
        Pitch.CentsToRatio(tuning.PeriodCents),
        [.. tuning.Cents]);

    private sealed class NamedAttribute() : TuningAttribute("The tuning; by default the live one.");
}

internal sealed record TuningDescription(string Name, double[] Semitones, double OctaveRatio, double[] ScalaCents);
