using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>How <see cref="Melodies.Resize"/> changes an interval.</summary>
public enum ResizeMethod
{
    /// <summary>Multiplies the interval and rounds, with halves going upwards.</summary>
    Multiply,

    /// <summary>Adds to the interval's size and rounds towards a unison, which it never passes.</summary>
    Add,
}

/// <summary>Melodies that move by scale degrees.</summary>
public static class Melodies
{
    internal const int MaxMove = 1_000_000;

    /// <summary>
    /// The melody that starts on a degree, counted from 1, and moves by the given numbers of degrees.
    /// </summary>
    [Function("scale/melody_from_intervals", "The melody that moves by the given numbers of degrees.",
        Example = Examples.Major + " intervals 7 -1 -2 1 1 1 starting_pitch 60")]
    public static int[] MelodyFromIntervals(
        this EdoScale scale,
        [Parameter("The degrees from each note to the next.")] int[] intervals,
        [Parameter("The first note's degree, counted from 1.")] int startingScaleDegree = 1,
        [Parameter("The first note's pitch.")] int startingPitch = 0)
    {
        var melody = new int[intervals.Length + 1];
        var degree = startingScaleDegree - 1L;
        melody[0] = ScaleChecks.Pitch(startingPitch, nameof(startingPitch));
        var shift = melody[0] - scale.PitchAt(degree);
        for (var i = 0; i < intervals.Length; i++)
        {
            degree += intervals[i];
            melody[i + 1] = ScaleChecks.Pitch(scale.PitchAt(degree) + shift, nameof(intervals));
        }
        return melody;
    }

    /// <summary>
    /// A melody moved along the scale by some degrees. Its notes must be in the scale, in any octave.
    /// </summary>
    [Function("scale/sequence_transposition", "A melody moved along the scale by some degrees.",
        Example = Examples.Major + " seq 0 4 7 transposition 1")]
    public static int[] SequenceTransposition(
        this EdoScale scale, [Melody] int[] seq, [Parameter("How many degrees to go up.")] int transposition)
    {
        var moved = new int[seq.Length];
        for (var i = 0; i < moved.Length; i++)
        {
            var degree = scale.DegreeOf(seq[i], nameof(seq)) + transposition;
            moved[i] = ScaleChecks.Pitch(scale.PitchAt(degree), nameof(transposition));
        }
        return moved;
    }

    /// <summary>A melody with the same first note and every interval widened or narrowed.</summary>
    public static int[] Resize(int[] melody, double resizeBy, ResizeMethod method = ResizeMethod.Multiply)
    {
        ScaleChecks.InRange(resizeBy, -MaxMove, MaxMove);
        var resized = melody.AsSpan().ToArray();
        for (var i = 1; i < resized.Length; i++)
        {
            var interval = (long)melody[i] - melody[i - 1];
            var changed = method == ResizeMethod.Multiply
                ? Math.Floor(interval * resizeBy + 0.5)
                : Math.Sign(interval) * Math.Floor(Math.Max(0, Math.Abs(interval) + resizeBy));
            resized[i] = ScaleChecks.Pitch(resized[i - 1] + (long)changed, nameof(resizeBy));
        }
        return resized;
    }

    /// <summary>The fewest moves of two sizes that lead from degree 1 to another, ascending.</summary>
    public static int[] ShortestPath(int destinationScaleDegree, int upSteps = 1, int downSteps = -1)
    {
        long up = ScaleChecks.InRange(upSteps, 1, MaxMove);
        long down = -ScaleChecks.InRange(downSteps, -MaxMove, -1);
        var distance = destinationScaleDegree - 1L;
        // More moves up need more moves down, so the first count that works is the best. The remainders soon repeat.
        var fewest = Math.Max(0, (distance + up - 1) / up);
        for (var ups = fewest; ups < fewest + down; ups++)
        {
            if (Math.DivRem(ups * up - distance, down) is not (var downs, 0))
                continue;
            Workload.RequireResults(ups + downs);
            return [.. Enumerable.Repeat(downSteps, (int)downs), .. Enumerable.Repeat(upSteps, (int)ups)];
        }
        throw ScaleChecks.Error(
            nameof(destinationScaleDegree), $"cannot be reached by moves of {up} up and {down} down");
    }
}

internal sealed class MelodyAttribute() : ParameterAttribute("Pitches of the scale, in any octave.");
