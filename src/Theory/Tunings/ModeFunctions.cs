using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Tunings;

/// <summary>SuperCollider's Scale class: named scales as degrees of a tuning.</summary>
internal static class ModeFunctions
{
    [Function("mode/degrees", "A named scale's steps, from 0.", Example = "dorian")]
    public static int[] Degrees(LiveState? live, [ScaleName] string? name = null) => [.. Resolve(name, live).Degrees];

    [Function("mode/pitchesPerOctave", "The size of the tuning whose steps a named scale counts.", Example = "rast")]
    public static int PitchesPerOctave(LiveState? live, [ScaleName] string? name = null) =>
        Resolve(name, live).PitchesPerOctave;

    [Function("mode/ratios", "The frequency ratios of a named scale in a tuning, from 1.", Example = "major just")]
    public static double[] Ratios(
        LiveState? live, [ScaleName] string? scale = null, [InTuning] TuningArgument? tuning = null) =>
        [.. Tuned(scale, tuning, live).Cents.Select(Pitch.CentsToRatio)];

    [Function("mode/degreeToFreq", "The frequency in Hz of a scale's degree.", Example = "major just 4 220 0")]
    public static double DegreeToHz(
        LiveState? live,
        [ScaleName] string? scale = null,
        [InTuning] TuningArgument? tuning = null,
        [Parameter("The degree, from 0 at the root; it may lie in any period.")] int degree = 0,
        [Pitch(PitchUnit.Hertz, "The frequency of degree 0; by default the live root, or middle C.", Min = 0)]
        double? root = null,
        [Parameter("Periods to add.")] double octave = 0)
    {
        var (cents, periodCents) = Tuned(scale, tuning, live);
        var (periods, step) = Pitch.Split(degree, cents.Length);
        var hz = (root ?? live?.RootHz ?? Pitch.MiddleCHz)
            * Pitch.CentsToRatio(cents[step] + (periods + octave) * periodCents);
        return double.IsFinite(hz) ? hz : throw new InputException("degree: the frequency is too high to be a number");
    }

    [Function("mode/directory", "The names of the catalogue's scales: SuperCollider's, then Putnam's.")]
    public static string[] Directory() => [.. ScaleCatalogue.Names];

    [Function("mode/choose", "The name of a random SuperCollider scale of a size, or null if there is none.",
        Example = "5 seed 1")]
    public static string? Choose(
        Random random,
        [Parameter("Notes in the scale.", Min = 1)] int size = 7,
        [Parameter("Steps in its tuning: 12, 24 or 43.", Min = 1)] int pitchesPerOctave = 12)
    {
        var fitting = Array.FindAll(
            SuperColliderScales.All,
            scale => scale.Degrees.Length == size && scale.PitchesPerOctave == pitchesPerOctave);
        return fitting.Length == 0 ? null : fitting[random.Next(fitting.Length)].Name;
    }

    private static NamedScale Resolve(string? name, LiveState? live) => name is null && live is not null
        ? new NamedScale("the live scale", live.Size, [.. live.ScaleSteps])
        : ScaleCatalogue.Get(name ?? "major");

    private static (double[] Cents, double PeriodCents) Tuned(string? name, TuningArgument? given, LiveState? live)
    {
        if (name is null && given is null && live is not null)
            return (live.ScaleCents, live.PeriodCents);
        var scale = Resolve(name, live);
        var tuning = given?.Tuning ?? TuningSource.Live(live).Tuning;
        if (scale.TakesEveryStep)
            return ([.. tuning.CentsFromUnison], tuning.PeriodCents);
        if (tuning.Size != scale.PitchesPerOctave)
        {
            tuning = given is null ? Tuning.Equal(scale.PitchesPerOctave) : throw new InputException(
                $"tuning: {scale.Name} needs {scale.PitchesPerOctave} steps, and {tuning.Name} has {tuning.Size}");
        }
        return ([.. scale.Degrees.Select(step => tuning.CentsAt(step))], tuning.PeriodCents);
    }

    private sealed class ScaleNameAttribute() : ParameterAttribute(
        "A name from mode/directory; by default the live scale.");

    private sealed class InTuningAttribute() : TuningAttribute(
        "A tuning of the scale's size; by default the live one if it fits, or else equal steps.");
}
