using System.Text.Json.Serialization;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>How a mode differs from another scale. If no mode is close enough, it has only its first field.</summary>
/// <param name="Valid">Whether some mode is close enough.</param>
/// <param name="Alterations">How many notes differ.</param>
/// <param name="Delta">Each note of the mode less the other scale's.</param>
/// <param name="Mode">The mode that was compared.</param>
public readonly record struct ModeDifference(
    bool Valid,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] int? Alterations = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] int[]? Delta = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] int[]? Mode = null);

/// <summary>A scale beside other scales.</summary>
public static class Comparison
{
    private static readonly int[] Major = [0, 2, 4, 5, 7, 9, 11];

    /// <summary>Each note of <paramref name="other"/>, by default the major scale, less this scale's.</summary>
    [Function("scale/per_note_set_difference", "How far each note must move to reach another scale.",
        Example = Examples.HarmonicMinor)]
    public static int[] PerNoteSetDifference(this EdoScale scale, [Other] int[]? other = null)
    {
        other = OfSameSize(scale, other);
        var notes = scale.Notes;
        var difference = new int[notes.Length];
        for (var i = 0; i < difference.Length; i++)
            difference[i] = ScaleChecks.Pitch((long)other[i] - notes[i], nameof(other));
        return difference;
    }

    /// <summary>The scale, or its closest mode, as an alteration of <paramref name="other"/>.</summary>
    [Function("scale/set_difference", "The scale, or its closest mode, as an alteration of another.",
        Example = Examples.HarmonicMinor + " consider_all_modes true")]
    public static ModeDifference SetDifference(
        this EdoScale scale,
        [Other] int[]? other = null,
        [Parameter("Takes the mode with the fewest alterations.")] bool considerAllModes = false,
        [Parameter("The furthest that a note may be altered, in steps.", Min = 0)] int validDeviationsMax = 1)
    {
        other = OfSameSize(scale, other);
        ScaleChecks.AtLeast(validDeviationsMax, 0);
        var best = -1;
        var fewest = int.MaxValue;
        for (var mode = 0; mode < (considerAllModes ? scale.Count : 1); mode++)
        {
            var alterations = Alterations(scale, mode, other, validDeviationsMax);
            if (alterations < fewest)
            {
                best = mode;
                fewest = alterations;
            }
        }
        if (best < 0)
            return new(Valid: false);
        int[] closest = scale.Mode(best);
        int[] delta = new int[other.Length];
        for (var i = 0; i < delta.Length; i++)
            delta[i] = closest[i] - other[i];
        return new(Valid: true, fewest, delta, closest);
    }

    /// <summary>The edit distance to a list of pitches or, as a ratio, their likeness from 0 to 1.</summary>
    [Function("scale/levenshtein", "How many notes must be added, removed or changed to reach another list.",
        Example = Examples.Major + " t " + Examples.HarmonicMinor)]
    public static double Levenshtein(
        this EdoScale scale,
        [Parameter("The pitches to compare with, taken as they are.", Name = "t")] int[] target,
        [Parameter("Gives a likeness from 0 to 1, in which a change counts double.")] bool ratioCalc = false)
    {
        var notes = scale.Notes;
        Workload.RequireSteps(2.0 * notes.Length * target.Length);
        var substitution = ratioCalc ? 2 : 1;
        Span<int> row = stackalloc int[notes.Length];
        for (var i = 0; i < row.Length; i++)
            row[i] = i + 1;
        for (var done = 0; done < target.Length; done++)
        {
            var diagonal = done;
            var left = done + 1;
            for (var i = 0; i < row.Length; i++)
            {
                left = notes[i] == target[done] ? diagonal
                    : Math.Min(diagonal + substitution, Math.Min(left, row[i]) + 1);
                diagonal = row[i];
                row[i] = left;
            }
        }
        return ratioCalc ? 1 - (double)row[^1] / (notes.Length + target.Length) : row[^1];
    }

    /// <summary>The distinct lists of <paramref name="scales"/> that contain some transposition of this one.</summary>
    [Function("scale/supersets", "Those of the given scales that contain this one in some key.",
        Example = "0 4 7 scales [[0,2,4,7,9],[0,2,4,6,8,10]]")]
    public static IReadOnlyList<int[]> Supersets(
        this EdoScale scale, [Parameter("The scales to try, each a list of pitches.")] int[][] scales)
    {
        Workload.RequireSteps(scales.Length * scale.SubsetCost(scale.Count));
        var supersets = new RowSet();
        foreach (var candidate in scales)
        {
            if (new PitchMask(candidate, scale.Edo).FirstPosition(scale.Notes) >= 0)
                supersets.Add(candidate);
        }
        return supersets.Rows;
    }

    /// <summary>How many notes differ, or the greatest int if one differs by too much.</summary>
    private static int Alterations(EdoScale scale, int mode, int[] other, int furthest)
    {
        var count = 0;
        for (var i = 0; i < other.Length; i++)
        {
            var distance = Math.Abs((long)scale.Span(mode, i) - other[i]);
            if (distance > furthest)
                return int.MaxValue;
            if (distance > 0)
                count++;
        }
        return count;
    }

    private static int[] OfSameSize(EdoScale scale, int[]? other) =>
        (other ??= Major).Length == scale.Count ? other : throw WrongSize(scale, other);

    private static InputException WrongSize(EdoScale scale, int[] other) =>
        ScaleChecks.Error(nameof(other), $"must have as many notes as the scale, {scale.Count}, not {other.Length}");

    private sealed class OtherAttribute()
        : ParameterAttribute("A scale with as many notes; 0 2 4 5 7 9 11 if left out.");
}
