using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>A scale heard from each of its notes.</summary>
public static class Modality
{
    /// <summary>The distinct modes, each from 0, in the order of the degrees they start on.</summary>
    [Function("scale/modes", "The distinct modes, each from 0.", Example = Examples.Pentatonic)]
    public static int[][] Modes(this EdoScale scale)
    {
        var modes = new int[scale.Period()][];
        Workload.RequireRows(modes.Length, scale.Count);
        for (var degree = 0; degree < modes.Length; degree++)
            modes[degree] = scale.Mode(degree);
        return modes;
    }

    /// <summary>The distinct modes that contain all of <paramref name="notes"/>.</summary>
    [Function("scale/modes_with_notes", "The modes that contain all the given pitches.",
        Example = Examples.Major + " notes 3 9")]
    public static int[][] ModesWithNotes(this EdoScale scale, [Parameter("Pitches above the mode's root.")] int[] notes)
    {
        if (notes.AsSpan().ContainsAnyExceptInRange(0, scale.Edo - 1))
            return [];
        var period = scale.Period();
        var degrees = Array.ConvertAll(scale.Mask.Positions(notes), scale.Mask.CountBelow);
        degrees = Array.FindAll(degrees, degree => degree < period);
        Workload.RequireRows(degrees.Length, scale.Count);
        return Array.ConvertAll(degrees, scale.Mode);
    }

    /// <summary>The list of pitches begun from each of its notes in turn, with no transposing.</summary>
    [Function("scale/rotations", "The list of pitches begun from each note in turn.", Example = "0 3 7")]
    public static int[][] Rotations(this EdoScale scale)
    {
        Workload.RequireRows(scale.Count, scale.Count);
        var rotations = new int[scale.Count][];
        for (var degree = 0; degree < rotations.Length; degree++)
            rotations[degree] = scale.Transposed(0, degree);
        return rotations;
    }

    /// <summary>
    /// For each degree, the pitches that it takes in any mode, ascending. Every row but the root's also gains
    /// <paramref name="expandBy"/> pitches on either side, as far as they lie within the octave.
    /// </summary>
    [Function("scale/mixture", "For each degree, the pitches that it takes in any mode.",
        Example = Examples.Pentatonic)]
    public static int[][] Mixture(
        this EdoScale scale, [Parameter("How many pitches to add on each side of a row.", Min = 0)] int expandBy = 0)
    {
        var margin = Math.Min(ScaleChecks.AtLeast(expandBy, 0), scale.Edo);
        Workload.RequireRows(scale.Count, Math.Min(scale.Count, scale.Edo - scale.Count + 1) + 2 * margin);
        var rows = new int[scale.Count][];
        rows[0] = [0];
        Span<int> spans = stackalloc int[scale.Count];
        for (var degree = 1; degree < rows.Length; degree++)
        {
            for (var mode = 0; mode < spans.Length; mode++)
                spans[mode] = scale.Span(mode, degree);
            var row = PitchClass.SetOf(spans, scale.Edo);
            var below = Math.Min(margin, row[0] - 1);
            var above = Math.Min(margin, scale.Edo - 1 - row[^1]);
            rows[degree] =
                [.. Enumerable.Range(row[0] - below, below), .. row, .. Enumerable.Range(row[^1] + 1, above)];
        }
        return rows;
    }

    internal static int[] Mode(this EdoScale scale, int degree) =>
        PitchClass.Shifted(scale.TwoOctaves.Slice(degree, scale.Count), -scale.Notes[degree]);

    /// <summary>The pitch classes raised by <paramref name="interval"/>, listed from the given degree.</summary>
    internal static int[] Transposed(this EdoScale scale, int interval, int firstDegree = 0)
    {
        var notes = scale.TwoOctaves.Slice(firstDegree, scale.Count);
        var edo = scale.Edo;
        var shift = notes[0] + interval >= edo ? interval - edo : interval;
        var moved = new int[notes.Length];
        for (var i = 0; i < moved.Length; i++)
            moved[i] = PitchClass.Fold(notes[i] + shift, edo);
        return moved;
    }
}
