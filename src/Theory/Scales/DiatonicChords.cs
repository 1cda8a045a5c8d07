using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>A chord type and its places in a scale.</summary>
/// <param name="Quality">Its normal order.</param>
/// <param name="Positions">Every note on which that normal order fits, whatever degrees it then spans.</param>
public readonly record struct PlacedQuality(int[] Quality, int[] Positions);

/// <summary>A shape in scale degrees and the chord types that it yields.</summary>
/// <param name="Steps">The degrees from each note of the shape to the next.</param>
/// <param name="Combos">The distinct chord types.</param>
public readonly record struct ShapeQualities(int[] Steps, PlacedQuality[] Combos);

/// <summary>What becomes of a shape in scale degrees as it moves through the scale.</summary>
public static class DiatonicChords
{
    /// <summary>The chord types that a shape yields, in the order of the degrees on which they first appear.</summary>
    [Function("scale/steps_to_qualities", "The chord types that a shape in degrees yields, and where they lie.",
        Example = Examples.Major + " steps 2 2")]
    public static ShapeQualities StepsToQualities(
        this EdoScale scale, [Parameter("The degrees from each note to the next; a triad is 2 2.")] int[] steps)
    {
        var degrees = new int[steps.Length + 1];
        for (var i = 0; i < steps.Length; i++)
            degrees[i + 1] = PitchClass.Of((long)degrees[i] + steps[i], scale.Count);
        var shape = PitchClass.SetOf(degrees, scale.Count);
        Workload.RequireRows(scale.Period(), shape.Length);
        Workload.RequireSteps(scale.Period() * scale.SubsetCost(shape.Length));
        return new(steps, Placed(scale, shape));
    }

    /// <summary>
    /// Every shape of <paramref name="n"/> degrees, up to rotation, with its chord types, rarest first.
    /// </summary>
    [Function("scale/n_chords_diatonic", "Every shape of n degrees, with the chord types that it yields.",
        Example = Examples.Pentatonic + " n 3")]
    public static IReadOnlyList<ShapeQualities> NChordsDiatonic(
        this EdoScale scale, [ChordSize] int n, Page page = default, CancellationToken cancellation = default)
    {
        var shapes = Subsets.Count(scale.Count, ScaleChecks.InRange(n, 1, scale.Count)) / scale.Count;
        var cost = 10.0 + 4 * n;
        var search = new Search<ShapeQualities>(page, cancellation).Expecting(shapes, scale.Count * (n + 8), n * cost);
        Workload.RequireResults(page.CountOf(shapes) * scale.Count, "ask for a part with offset and limit");
        for (var subsets = Shapes(scale, n); NextRooted(ref subsets) && search.Continues(cost);)
        {
            var shape = subsets.Current;
            if (NormalForm.Root(shape, scale.Count) != 0 || !search.Admits(scale.Count * n))
                continue;
            var steps = new int[n - 1];
            for (var i = 0; i < steps.Length; i++)
                steps[i] = shape[i + 1] - shape[i];
            search.Results.Add(new(steps, RarestFirst(Placed(scale, shape))));
        }
        return search.Results;
    }

    /// <summary>
    /// The mean, over chord sizes, of the size divided by how many types a shape of that size yields. It is 1 when
    /// cardinality equals variety, as in the major scale. It needs three notes.
    /// </summary>
    [Function("scale/cardinality_variety_ratio", "How nearly shapes of k degrees yield k chord types; 1 if exactly.",
        Example = Examples.HarmonicMinor)]
    public static double CardinalityVarietyRatio(this EdoScale scale, CancellationToken cancellation = default)
    {
        var count = ScaleChecks.Notes(scale.Count, 3);
        Workload.RequireSteps(Math.Pow(2, count) * (100 + 10 * count));
        var sum = 0.0;
        for (var size = 2; size < count; size++)
        {
            var shapes = 0;
            var types = 0;
            for (var subsets = Shapes(scale, size); NextRooted(ref subsets);)
            {
                cancellation.ThrowIfCancellationRequested();
                if (NormalForm.Root(subsets.Current, count) == 0)
                {
                    shapes = shapes + 1;
                    types = types + Qualities(scale, subsets.Current).Count;
                }
            }
            sum += (double)size * shapes / types;
        }
        return sum / (count - 2);
    }

    private static Subsets Shapes(EdoScale scale, int size) => new(Enumerable.Range(0, scale.Count).ToArray(), size);

    /// <summary>
    /// Moves to the next shape that begins on degree 0. Only those can be a normal order, and they come first.
    /// </summary>
    private static bool NextRooted(ref Subsets shapes) => shapes.MoveNext() && shapes.Current[0] == 0;

    private static List<int[]> Qualities(EdoScale scale, ReadOnlySpan<int> shape)
    {
        var qualities = new RowSet();
        Span<int> chord = stackalloc int[shape.Length];
        Span<int> form = stackalloc int[shape.Length];
        var modes = scale.Period();
        for (var mode = 0; mode < modes; mode++)
        {
            for (var i = 0; i < chord.Length; i++)
                chord[i] = scale.TwoOctaves[mode + shape[i]];
            NormalForm.Write(chord, scale.Edo, form);
            qualities.Add(form);
        }
        return qualities.Rows;
    }

    private static PlacedQuality[] Placed(EdoScale scale, ReadOnlySpan<int> shape)
    {
        var qualities = Qualities(scale, shape);
        var placed = new PlacedQuality[qualities.Count];
        for (var i = 0; i < placed.Length; i++)
            placed[i] = new(qualities[i], scale.Mask.Positions(qualities[i]));
        return placed;
    }

    private static PlacedQuality[] RarestFirst(PlacedQuality[] placed)
    {
        Span<int> ranks = stackalloc int[placed.Length];
        for (var i = 0; i < ranks.Length; i++)
            ranks[i] = Ranking.Of(placed[i].Positions.Length, i);
        Ranking.Sort(ranks);
        var sorted = new PlacedQuality[placed.Length];
        for (var i = 0; i < sorted.Length; i++)
            sorted[i] = placed[Ranking.Index(ranks[i])];
        return sorted;
    }
}
