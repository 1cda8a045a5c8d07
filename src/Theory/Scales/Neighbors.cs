using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>The scales that lie a few small alterations away.</summary>
public static class Neighbors
{
    /// <summary>
    /// The distinct scales made by moving from 1 to <paramref name="alterations"/> notes by up to
    /// <paramref name="size"/> steps either way, fewest alterations first. The scale itself may be among them.
    /// </summary>
    [Function("scale/neighborhood", "The scales made by moving a few notes a little.", Example = "0 4 7")]
    public static IReadOnlyList<int[]> Neighborhood(
        this EdoScale scale,
        [Parameter("The furthest that a note may move, in steps.", Min = 1)] int size = 1,
        [Parameter("The most notes that may move.", Min = 1)] int alterations = 1,
        [Parameter("Gives normal orders; otherwise each note keeps its place.")] bool normalize = true,
        [Parameter("Leaves out scales in which two notes coincide.")] bool maintainCardinality = true,
        Page page = default,
        CancellationToken cancellation = default)
    {
        var moves = Moves(ScaleChecks.AtLeast(size, 1), scale.Edo);
        var mostMoved = Math.Min(ScaleChecks.AtLeast(alterations, 1), scale.Count);
        var candidates = 0.0;
        for (var moved = 1; moved <= mostMoved && double.IsFinite(candidates); moved++)
            candidates += Subsets.Count(scale.Count, moved) * Math.Pow(moves.Length, moved);
        var cost = 100 + scale.SubsetCost(scale.Count);
        var search = new Search<int[]>(page, cancellation).Expecting(candidates, scale.Count, cost);

        // Telling repeats takes a memory of everything before the page too.
        var seen = normalize || moves[^1] == scale.Edo ? new RowSet() : null;
        if (seen is not null)
            Workload.RequireRows(search.Reach(candidates), scale.Count, "ask for an earlier page, or normalize false");

        Span<int> altered = stackalloc int[scale.Count];
        Span<int> sorted = stackalloc int[scale.Count];
        Span<int> form = stackalloc int[scale.Count];
        Span<int> choices = stackalloc int[mostMoved];
        for (var moved = 1; moved <= mostMoved; moved++)
        {
            for (var notes = new Subsets(scale.Notes, moved); notes.MoveNext();)
            {
                scale.Notes.CopyTo(altered);
                do
                {
                    if (!search.Continues(cost))
                        return search.Results;
                    for (var i = 0; i < moved; i++)
                        altered[notes.Indices[i]] = PitchClass.Fold(notes.Current[i] + moves[choices[i]], scale.Edo);
                    altered.CopyTo(sorted);
                    var set = PitchClass.SetOf(sorted, scale.Edo);
                    if (maintainCardinality && set.Length < scale.Count)
                        continue;
                    if (normalize)
                        NormalForm.Write(set, scale.Edo, form);
                    var neighbor = normalize ? form[..set.Length] : altered;
                    if (seen is not null && !seen.Add(neighbor))
                        continue;
                    if (search.Admits(neighbor.Length))
                        search.Results.Add(seen?.Rows[^1] ?? neighbor.ToArray());
                }
                while (Advance(choices[..moved], moves.Length));
            }
        }
        return search.Results;
    }

    /// <summary>The distinct moves, each written as a move upwards of at most an octave.</summary>
    private static int[] Moves(int size, int edo) =>
        size >= edo ? [.. Enumerable.Range(1, edo)]
        : 2 * size >= edo ? [.. Enumerable.Range(1, edo - 1)]
        : [.. Enumerable.Range(1, size), .. Enumerable.Range(edo - size, size)];

    /// <summary>Counts on like an odometer. False when it has come back to all zeros.</summary>
    private static bool Advance(Span<int> digits, int radix)
    {
        for (var i = digits.Length - 1; i >= 0; i--)
        {
            digits[i]++;
            if (digits[i] < radix)
                return true;
            digits[i] = 0;
        }
        return false;
    }
}
