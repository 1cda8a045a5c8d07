using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>A chord type found in a scale.</summary>
/// <param name="Fragment">Its normal order.</param>
/// <param name="Manifestations">How many of its transpositions lie in the scale.</param>
public readonly record struct FragmentCount(int[] Fragment, int Manifestations);

/// <summary>How much a scale repeats its own fragments.</summary>
/// <param name="Distinct">The number of distinct fragments.</param>
/// <param name="Manifestations">How many of their transpositions lie in the scale, in all.</param>
/// <param name="Ratio">Manifestations per fragment.</param>
/// <param name="Normalized">The ratio scaled from 0, when nothing repeats, to 1, for equal steps.</param>
public readonly record struct Repetition(int Distinct, long Manifestations, double Ratio, double Normalized);

/// <summary>How often the parts of a scale recur in it, and so how much each tells of the key.</summary>
public static class Fragments
{
    /// <summary>How often the fragments of <paramref name="minN"/> to <paramref name="maxN"/> notes recur.</summary>
    public static Repetition Symmetricalness(
        this EdoScale scale, int minN = 2, int? maxN = null, CancellationToken cancellation = default)
    {
        var largest = Largest(scale, minN, maxN);
        Workload.RequireSteps(Subsets.Count(scale.Count, minN, largest) * scale.SubsetCost((minN + largest) / 2));
        var distinct = 0;
        var manifestations = 0L;
        Span<int> form = stackalloc int[largest];
        for (var size = minN; size <= largest; size++)
        {
            foreach (var subset in new Subsets(scale.Notes, size))
            {
                cancellation.ThrowIfCancellationRequested();
                if (scale.IsFirstOfItsType(subset, form[..size]))
                {
                    distinct = distinct + 1;
                    manifestations += scale.Mask.Occurrences(subset);
                }
            }
        }
        var ratio = (double)manifestations / distinct;
        return new(distinct, manifestations, ratio, (ratio - 1) / (scale.Count - 1));
    }

    /// <summary>The fragments that <see cref="Symmetricalness"/> counts, smallest first.</summary>
    public static IReadOnlyList<FragmentCount> FragmentCounts(
        this EdoScale scale, int minN = 2, int? maxN = null, Page page = default,
        CancellationToken cancellation = default)
    {
        var largest = Largest(scale, minN, maxN);
        var typical = (minN + largest) / 2;
        var search = new Search<FragmentCount>(page, cancellation)
            .Expecting(Subsets.Count(scale.Count, minN, largest), typical, scale.SubsetCost(typical));
        Span<int> form = stackalloc int[largest];
        for (var size = minN; size <= largest; size++)
        {
            foreach (var subset in new Subsets(scale.Notes, size))
            {
                if (!search.Continues(scale.SubsetCost(size)))
                    return search.Results;
                if (scale.IsFirstOfItsType(subset, form[..size]) && search.Admits(size))
                    search.Results.Add(new(form[..size].ToArray(), scale.Mask.Occurrences(subset)));
            }
        }
        return search.Results;
    }

    /// <summary>How far hearing these notes narrows down the scale's key, in bits.</summary>
    [Function("scale/information", "How far some notes narrow down the key, in bits.",
        Example = Examples.Major + " combination 5 11")]
    public static double Information(
        this EdoScale scale, [Parameter("Pitches that lie in some transposition of the scale.")] int[] combination)
    {
        var keys = scale.Mask.Occurrences(combination);
        if (keys <= 0)
            throw ScaleChecks.Error(nameof(combination), "lies in no transposition of the scale");
        return Math.Log2((double)scale.Edo / keys);
    }

    /// <summary>The mean <see cref="Information"/> of the subsets of <paramref name="n"/> notes, in bits.</summary>
    [Function("scale/entropy", "The mean information of n of the scale's notes, in bits.", Example = Examples.Major)]
    public static double Entropy(this EdoScale scale, [ChordSize] int n = 2, CancellationToken cancellation = default)
    {
        var subsets = Subsets.Count(scale.Count, ScaleChecks.InRange(n, 1, scale.Count));
        Workload.RequireSteps(subsets * scale.SubsetCost(n));
        Span<int> subsetsByKeys = stackalloc int[scale.Count + 1];
        foreach (var subset in new Subsets(scale.Notes, n))
        {
            cancellation.ThrowIfCancellationRequested();
            subsetsByKeys[scale.Mask.Occurrences(subset)]++;
        }
        var bits = 0.0;
        for (var keys = 1; keys <= scale.Count; keys++)
            bits += subsetsByKeys[keys] * Math.Log2((double)scale.Edo / keys);
        return bits / subsets;
    }

    private static int Largest(EdoScale scale, int minN, int? maxN)
    {
        var count = ScaleChecks.Notes(scale.Count, 2);
        return ScaleChecks.InRange(maxN ?? count, ScaleChecks.InRange(minN, 1, count), count, nameof(maxN));
    }
}
