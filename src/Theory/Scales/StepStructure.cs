using System.Text.Json.Serialization;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>How often a step occurs. In JSON it is a pair.</summary>
/// <param name="Size">The step's size.</param>
/// <param name="Count">How many of the scale's steps have that size.</param>
[JsonConverter(typeof(JsonRow<StepCount>))]
public readonly record struct StepCount(int Size, int Count) : IJsonRow
{
    object[] IJsonRow.Cells => [Size, Count];
}

/// <summary>The steps between neighbouring notes.</summary>
public static class StepStructure
{
    /// <summary>The step above each note, the last one reaching the octave.</summary>
    public static int[] Steps(this EdoScale scale)
    {
        var steps = new int[scale.Count];
        scale.WriteSteps(steps);
        return steps;
    }

    /// <summary>The distinct steps, ascending.</summary>
    [Function("scale/step_sizes", "The distinct step sizes, ascending.", Example = Examples.HarmonicMinor)]
    public static int[] StepSizes(this EdoScale scale) => scale.WriteStepSizes(stackalloc int[scale.Count]).ToArray();

    /// <summary>Each step size with its count: commonest first, then smallest.</summary>
    [Function("scale/step_tally", "Each step size with its count, commonest first.", Example = Examples.HarmonicMinor)]
    public static StepCount[] StepTally(this EdoScale scale) =>
        [.. scale.Steps().CountBy(step => step)
            .Select(tally => new StepCount(tally.Key, tally.Value))
            .OrderByDescending(tally => tally.Count).ThenBy(tally => tally.Size)];

    /// <summary>The least ratio of a step size to the next smaller one, or 1 if all steps are equal.</summary>
    [Function("scale/least_step_multiplier", "The least ratio between two step sizes.",
        Example = Examples.HarmonicMinor)]
    public static double LeastStepMultiplier(this EdoScale scale)
    {
        var sizes = scale.WriteStepSizes(stackalloc int[scale.Count]);
        var least = sizes.Length == 1 ? 1 : double.PositiveInfinity;
        for (var i = 1; i < sizes.Length; i++)
            least = Math.Min(least, (double)sizes[i] / sizes[i - 1]);
        return least;
    }

    /// <summary>The steps, cut into blocks of equal neighbours.</summary>
    [Function("scale/runs", "The steps in blocks of equal neighbours.", Example = Examples.Major)]
    public static int[][] Runs(
        this EdoScale scale, [Parameter("Joins a run that crosses the octave, at the end.")] bool minimize = false)
    {
        var steps = scale.Steps().AsSpan();
        var leading = minimize ? steps.IndexOfAnyExcept(steps[^1]) : 0;
        if (leading > 0)
            steps = (int[])[.. steps[leading..], .. steps[..leading]];
        var runs = new List<int[]>();
        while (!steps.IsEmpty)
        {
            var change = steps.IndexOfAnyExcept(steps[0]);
            var length = change > 0 ? change : steps.Length;
            runs.Add(steps[..length].ToArray());
            steps = steps[length..];
        }
        return [.. runs];
    }

    internal static Span<int> WriteStepSizes(this EdoScale scale, Span<int> room) =>
        PitchClass.SetOf(scale.WriteSteps(room), scale.Edo + 1);
}
