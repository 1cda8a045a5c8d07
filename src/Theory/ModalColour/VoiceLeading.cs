using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.ModalColour;

/// <summary>A way to measure how far a set of voices moves.</summary>
public enum Metric
{
    /// <summary>The sum of the distances.</summary>
    Taxicab,

    /// <summary>The root of the sum of their squares.</summary>
    Euclidean,

    /// <summary>The largest distance.</summary>
    Chebyshev,

    /// <summary>The number of voices that move.</summary>
    Hamming,
}

/// <summary>The shortest way from one chord or scale to another.</summary>
/// <remarks><inheritdoc cref="Colours" path="/remarks/node()"/></remarks>
public static class VoiceLeading
{
    /// <summary>
    /// How far each voice of <paramref name="source"/> moves to reach a rotation of <paramref name="goal"/>, in any
    /// octave: one row for each way that is shortest, or only the first if <paramref name="noTies"/>.
    /// </summary>
    public static double[][] Minimize(
        double[] source, double[] goal, Metric method = Metric.Taxicab, bool noTies = false, double edo = 12,
        int rounder = 10)
    {
        ColourChecks.SameLength(
            ColourChecks.Pitches(goal, "goal", 1), "goal", ColourChecks.Pitches(source, "source", 1), "source");
        ColourChecks.Octave(edo);
        Workload.RequireSteps(50.0 * source.Length * source.Length, "use fewer notes");
        var tolerance = new Tolerance(rounder);
        return method == Metric.Hamming
            ? CommonTones.Hold(source, goal, noTies, edo, tolerance)
            : Shortest(source, goal, method, noTies, edo, tolerance);
    }

    [Function("mct/minimize_vl", "How far each voice moves in the shortest voice leading; one row each for ties.",
        Example = "0 4 7 goal 8 11 3")]
    internal static object Query(
        [Pitches("Where the voices are.")] double[] source,
        [Parameter("The pitch classes to reach, as many as there are voices.")] double[] goal,
        [Parameter("How to measure the motion.")] Metric method = Metric.Taxicab,
        [Parameter("Give only the first of several equally short ways.")] bool noTies = false,
        [Octave] double edo = 12, [Rounder] int rounder = 10)
    {
        var ways = Minimize(source, goal, method, noTies, edo, rounder);
        return ways is [var only] ? only : ways;
    }

    internal static double Size(double[] motion, Metric method) => method switch
    {
        Metric.Taxicab => motion.Sum(Math.Abs),
        Metric.Euclidean => Motion.Length(motion),
        Metric.Chebyshev => motion.Max(Math.Abs),
        _ => throw new InputException($"method: {method} is not a measure of length"),
    };

    internal static double[][] Shortest(
        double[] source, double[] goal, Metric method, bool noTies, double edo, Tolerance tolerance)
    {
        int[] rotations = [.. Enumerable.Range(0, source.Length)];
        var sizes = Array.ConvertAll(rotations, rotation => Size(MotionTo(rotation), method));
        var least = sizes.Min();
        var ties = Array.FindAll(rotations, rotation => sizes[rotation] - least < tolerance.Tiny);
        if (noTies)
            return [MotionTo(ties[0])];
        Workload.RequireRows(ties.Length, source.Length, "ask for no_ties");
        return Array.ConvertAll(ties, MotionTo);

        double[] MotionTo(int rotation) => Array.ConvertAll(rotations, voice =>
        {
            var motion = Math.IEEERemainder(goal[(voice + rotation) % goal.Length] - source[voice], edo);
            return edo / 2 - Math.Abs(motion) < tolerance.Tiny ? edo / 2 : motion;
        });
    }
}
