using System.Globalization;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;
using MathNet.Numerics;

namespace LiveScales.Theory.Scales;

/// <summary>Long lists of arrangements. Any page of them is computed directly, whatever its offset.</summary>
public static class Orderings
{
    private static readonly int[][] RolesIn12 = [[1], [2], [2], [2, 3], [3], [4], [4], [5], [6], [6], [6, 7], [7]];

    /// <summary>Every order of the pitches, lexicographically.</summary>
    [Function("scale/permutations", "Every order of the pitches.", Example = "0 3 7")]
    public static int[][] Permutations(
        this EdoScale scale, Page page = default, CancellationToken cancellation = default)
    {
        var rows = page.Allocate(SpecialFunctions.Factorial(scale.Count), scale.Count);
        for (var i = 0; i < rows.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            rows[i] = i == 0 ? PermutationAt(scale.Notes, page.Offset) : NextPermutation(rows[i - 1]);
        }
        return rows;
    }

    /// <summary>
    /// Every way to give each note one of the degree numbers that its pitch can have, the last note's varying fastest.
    /// Without a map, 12-EDO uses common practice and other divisions give nothing.
    /// </summary>
    [Function("scale/scale_degree_roles", "Every way to read the notes as numbered degrees.", Example = "0 3 5 7 10")]
    public static int[][] ScaleDegreeRoles(
        this EdoScale scale,
        [Parameter("""The degrees that each pitch can be, as in {"0":[1],"3":[2,3]}. Only 12-EDO has a default.""")]
        IReadOnlyDictionary<string, int[]>? intervalMap = null,
        Page page = default,
        CancellationToken cancellation = default)
    {
        if (intervalMap is null && scale.Edo != 12)
            return [];
        var roles = new int[scale.Count][];
        var readings = 1.0;
        for (var i = 0; i < roles.Length; i++)
        {
            roles[i] = intervalMap is null ? RolesIn12[scale.Notes[i]] : RolesOf(scale.Notes[i], intervalMap);
            readings *= roles[i].Length;
        }
        var rows = page.Allocate(readings, scale.Count);
        for (var i = 0; i < rows.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var row = new int[roles.Length];
            rows[i] = row;
            var rank = page.Offset + i;
            for (var note = row.Length - 1; note >= 0; note--)
            {
                var (quotient, choice) = PitchClass.Split(rank, roles[note].Length);
                rank = quotient;
                row[note] = roles[note][choice];
            }
        }
        return rows;
    }

    private static int[] RolesOf(int pitch, IReadOnlyDictionary<string, int[]> intervalMap) =>
        intervalMap.GetValueOrDefault(pitch.ToString(CultureInfo.InvariantCulture)) is { Length: > 0 } roles
            ? roles
            : throw ScaleChecks.Error(nameof(intervalMap), $"has no degree for pitch {pitch}");

    /// <summary>
    /// Finds the permutation of a given rank. The rank's digits in the factorial base say which of the unused notes
    /// comes next.
    /// </summary>
    private static int[] PermutationAt(ReadOnlySpan<int> notes, long rank)
    {
        var digits = new int[notes.Length];
        for (var radix = 1; rank > 0; radix++)
        {
            var (quotient, digit) = PitchClass.Split(rank, radix);
            rank = quotient;
            digits[^radix] = digit;
        }
        var order = notes.ToArray();
        for (var place = 0; place < order.Length; place++)
        {
            var next = order[place + digits[place]];
            order.AsSpan(place, digits[place]).CopyTo(order.AsSpan(place + 1));
            order[place] = next;
        }
        return order;
    }

    private static int[] NextPermutation(ReadOnlySpan<int> previous)
    {
        var order = previous.ToArray();
        var pivot = order.Length - 2;
        var successor = order.Length - 1;
        while (order[pivot] > order[pivot + 1])
            pivot--;
        while (order[successor] < order[pivot])
            successor--;
        (order[pivot], order[successor]) = (order[successor], order[pivot]);
        order.AsSpan(pivot + 1).Reverse();
        return order;
    }
}
