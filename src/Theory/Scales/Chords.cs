using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>The chords that a scale contains.</summary>
public static class Chords
{
    /// <summary>The distinct chord types of <paramref name="n"/> notes, or the subsets themselves.</summary>
    [Function("scale/n_chords", "The distinct chord types of n notes.", Example = Examples.MajorIn19 + " n 3")]
    public static IReadOnlyList<int[]> NChords(
        this EdoScale scale,
        [ChordSize] int n,
        [Parameter("Gives normal orders; otherwise every subset as it stands.")] bool normalize = true,
        [Parameter("Gives prime forms, so that a chord and its inversion count as one.")] bool primeForm = false,
        Page page = default,
        CancellationToken cancellation = default)
    {
        if (primeForm && !normalize)
            throw ScaleChecks.Error(nameof(primeForm), "must be false when normalize is false");
        if (ScaleChecks.AtLeast(n, 1) > scale.Count)
            return [];
        if (!normalize)
            return AllSubsets(scale, n, page, cancellation);

        var cost = scale.SubsetCost(n);
        var types = ChordTypes.Estimate(scale, n);
        var search = new Search<int[]>(page, cancellation).Expecting(types, n, cost * ChordTypes.SubsetsEach(scale, n));
        Span<int> form = stackalloc int[n];
        Span<int> inverted = stackalloc int[n];
        for (var subsets = new Subsets(scale.Notes, n); subsets.MoveNext() && search.Continues(cost);)
        {
            if (!scale.IsFirstOfItsType(subsets.Current, form))
                continue;
            if (primeForm)
                NormalForm.WriteInverted(form, scale.Edo, inverted);
            var invert = primeForm && NormalForm.IsTighter(inverted, form);
            // An inversion that the scale holds too is listed when its own turn comes.
            if (!(invert && scale.Mask.FirstPosition(inverted) >= 0) && search.Admits(n))
                search.Results.Add((invert ? inverted : form).ToArray());
        }
        return search.Results;
    }

    /// <summary>The distinct chord types of three notes, in normal order.</summary>
    [Function("scale/trichords", "The distinct chord types of three notes.", Example = Examples.Pentatonic)]
    public static IReadOnlyList<int[]> Trichords(
        this EdoScale scale, Page page = default, CancellationToken cancellation = default) =>
        scale.NChords(3, page: page, cancellation: cancellation);

    /// <summary>The distinct chord types of four notes, in normal order.</summary>
    [Function("scale/tetrachords", "The distinct chord types of four notes.", Example = Examples.Pentatonic)]
    public static IReadOnlyList<int[]> Tetrachords(
        this EdoScale scale, Page page = default, CancellationToken cancellation = default) =>
        scale.NChords(4, page: page, cancellation: cancellation);

    /// <summary>The notes on which a chord can be built within the scale, ascending.</summary>
    [Function("scale/position_of_quality", "The notes on which a chord can be built.",
        Example = Examples.Major + " intervals 4 7")]
    public static int[] PositionOfQuality(
        this EdoScale scale, [Parameter("The chord, in steps above its root.")] int[] intervals) =>
        scale.Mask.Positions(intervals);

    /// <summary>
    /// The pitch classes of a shape in scale degrees, such as 1 3 5, on one degree. Both count from 1.
    /// </summary>
    [Function("scale/chord_quality_from_shape", "The pitches of a shape, such as 1 3 5, on a degree.",
        Example = Examples.Major + " shape 1 3 5 scale_degree 2")]
    public static int[] ChordQualityFromShape(
        this EdoScale scale,
        [Parameter("The chord in degrees, its root being 1.")] int[] shape,
        [Parameter("The degree to build on, counted from 1.")] int scaleDegree = 1)
    {
        var notes = scale.Notes;
        var chord = new int[shape.Length];
        for (var i = 0; i < chord.Length; i++)
            chord[i] = notes[PitchClass.Of((long)shape[i] + scaleDegree - 2, notes.Length)];
        return chord;
    }

    /// <summary>The distinct chords made by stacking like generic intervals, unless they double a note.</summary>
    [Function("scale/stacks", "The chords made by stacking thirds, fourths or any other degree interval.",
        Example = Examples.Major + " levels 3 skip 1")]
    public static IReadOnlyList<int[]> Stacks(
        this EdoScale scale,
        [ChordSize] int levels,
        [Parameter("How many degrees to pass over between notes; 1 stacks thirds.", Min = 0)] int skip)
    {
        var stride = PitchClass.Of(ScaleChecks.AtLeast(skip, 0) + 1L, scale.Count);
        if (ScaleChecks.AtLeast(levels, 1) > scale.Count)
            return [];
        var modes = scale.Period();
        Workload.RequireRows(modes, levels);
        var stacks = new RowSet();
        Span<int> stack = stackalloc int[levels];
        for (var mode = 0; mode < modes; mode++)
        {
            var degrees = 0;
            for (var level = 1; level < levels; level++)
            {
                degrees = PitchClass.Fold(degrees + stride, scale.Count);
                // A stack that doubles any note doubles its root first, and does so in every mode.
                if (degrees == 0)
                    return [];
                stack[level] = scale.Span(mode, degrees);
            }
            stacks.Add(stack);
        }
        return stacks.Rows;
    }

    private static int[][] AllSubsets(EdoScale scale, int size, Page page, CancellationToken cancellation)
    {
        var rows = page.Allocate(Subsets.Count(scale.Count, size), size);
        var subsets = new Subsets(scale.Notes, size);
        if (rows.Length > 0)
            subsets.SkipTo(page.Offset);
        for (var i = 0; i < rows.Length && subsets.MoveNext(); i++)
        {
            cancellation.ThrowIfCancellationRequested();
            rows[i] = subsets.Current.ToArray();
        }
        return rows;
    }
}

internal sealed class ChordSizeAttribute : ParameterAttribute
{
    public ChordSizeAttribute() : base("How many notes a chord has.") => Min = 1;
}
