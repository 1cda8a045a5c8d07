using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Tunings;

/// <summary>Lance Putnam's step ratios: measured from the root, without the unison, the period last.</summary>
internal static class StepFunctions
{
    private const double SmallestPeriod = 1.001;

    /// <summary>Keeps a frequency that lies on a bound from being lost to rounding.</summary>
    private const double Slack = 1e-9;

    [FunctionTable]
    public static IEnumerable<Function> Named =>
    [
        .. PutnamScales.All.Select(scale => new Function(
            $"steps/{scale.Name}",
            $"The step ratios of the twelve-tone scale {string.Join(' ', scale.Degrees)}.",
            example: "",
            () => Ratios([.. scale.Degrees.Skip(1), 12], 12, 2))),
        Carlos("alpha", 78),
        Carlos("beta", 63.8),
        Carlos("gamma", 35.1),
    ];

    [Function("steps/nEDO", "The step ratios of a scale within an equal division.",
        Example = "13 3 intervals 2 1 1 2 1 2 1 2 1")]
    public static double[] EqualDivision(
        [Divisions] int divs = 12, [Period] double period = 2, [Intervals] double[]? intervals = null)
    {
        double[] steps = [.. intervals ?? Enumerable.Repeat(1.0, divs)];
        for (var i = 1; i < steps.Length; i++)
            steps[i] += steps[i - 1];
        return Ratios(steps, divs, period);
    }

    [Function("steps/et12", "The step ratios of a twelve-tone scale.", Example = "2 2 1 2 2 2 1")]
    public static double[] TwelveTone([Intervals] double[]? intervals = null) => EqualDivision(intervals: intervals);

    [Function("steps/chromatic", "The step ratios of every step of an equal division.", Example = "19")]
    public static double[] Chromatic([Divisions] int divs = 12, [Period] double period = 2) =>
        EqualDivision(divs, period);

    [Function("steps/nCET", "The single step ratio of a tuning with equal steps of so many cents.", Example = "88")]
    public static double[] EqualCents(
        [Pitch(PitchUnit.Cents, "The step in cents.", Min = -Tuning.MaxCents, Max = Tuning.MaxCents)] double cents) =>
        [Pitch.CentsToRatio(cents)];

    [Function("steps/tuningScale", "Every frequency of a scale between two bounds, rising; null if it has no period.",
        Example = "440 steps 1.5 2 lo 220 hi 880")]
    public static double[]? Frequencies(
        [Frequency("The root in Hz.")] double root = 440,
        [Pitch(PitchUnit.Ratio, "Step ratios, the period last; by default 1.5 2.", Min = 1e-9, Max = 1e9)]
        double[]? steps = null,
        [Frequency("The lowest frequency in Hz.")] double lo = 20,
        [Frequency("The highest frequency in Hz.")] double hi = 20000)
    {
        steps ??= [1.5, 2];
        if (steps is not [.., > SmallestPeriod])
            return null;
        var period = steps[^1];
        Workload.RequireResults(steps.Length * (Math.Log(hi / lo, period) + 1));
        return [.. steps.SelectMany(Repeats).Order()];

        IEnumerable<double> Repeats(double step)
        {
            var first = (int)Math.Ceiling(Math.Log(lo * (1 - Slack) / (root * step), period));
            var last = (int)Math.Floor(Math.Log(hi * (1 + Slack) / (root * step), period));
            return Enumerable.Range(first, Math.Max(last - first + 1, 0))
                .Select(k => root * step * Math.Pow(period, k));
        }
    }

    private static double[] Ratios(double[] steps, int divisions, double period) =>
        Array.ConvertAll(steps, step => Math.Pow(period, step / divisions));

    private static Function Carlos(string name, double cents) => new(
        $"steps/{name}", $"The step ratio of Wendy Carlos's {name} scale, {NumberText.Format(cents)} cents.",
        example: "",
        () => EqualCents(cents));

    private sealed class DivisionsAttribute : ParameterAttribute
    {
        public DivisionsAttribute() : base("Equal steps in the period.")
        {
            Min = 1;
            Max = Tuning.MaxSteps;
        }
    }

    private sealed class FrequencyAttribute : PitchAttribute
    {
        public FrequencyAttribute(string summary) : base(PitchUnit.Hertz, summary)
        {
            Min = 1e-6;
            Max = 1e9;
        }
    }

    private sealed class IntervalsAttribute() : ParameterAttribute(
        "Steps from each note to the next; by default all 1.");
}
