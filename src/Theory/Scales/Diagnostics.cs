using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>The notes without which a scale's key cannot be told, in a mode that has them in normal order.</summary>
/// <param name="Set">The scale.</param>
/// <param name="Mode">The mode.</param>
/// <param name="Fragment">The notes of the mode that all its diagnostic combinations share.</param>
/// <param name="IsDiagnostic">Whether those notes are enough by themselves.</param>
public readonly record struct IdentityFragment(int[] Set, int[] Mode, int[] Fragment, bool IsDiagnostic);

/// <summary>The notes that give away a scale's key, because they lie in only one of its transpositions.</summary>
public static class Diagnostics
{
    private const double MostTrimmingSteps = 1e8;

    /// <summary>The diagnostic subsets, from two notes to all but one, smallest first.</summary>
    [Function("scale/diagnostic_combinations", "The subsets that lie in only one transposition of the scale.",
        Example = Examples.Pentatonic)]
    public static IReadOnlyList<int[]> DiagnosticCombinations(
        this EdoScale scale, Page page = default, CancellationToken cancellation = default)
    {
        var search = new Search<int[]>(page, cancellation) { WholeSteps = () => Steps(scale, scale.Count - 1) };
        if (EssentialNotes(scale) is not { Length: var essential })
            return [];
        var typical = (scale.Count + essential) / 2;
        search.Expecting(Math.Pow(2, scale.Count - essential), typical, scale.SubsetCost(typical));
        var size = LeastPossibleSize(scale, essential);
        while (size < scale.Count && Collect(scale, size, search))
            size++;
        return search.Results;
    }

    /// <summary>The diagnostic subsets of the smallest size that has any.</summary>
    [Function("scale/minimal_diagnostic_combination", "The smallest subsets that lie in only one transposition.",
        Example = Examples.Major)]
    public static IReadOnlyList<int[]> MinimalDiagnosticCombination(
        this EdoScale scale, Page page = default, CancellationToken cancellation = default)
    {
        var search = new Search<int[]>(page, cancellation);
        if (EssentialNotes(scale) is not { Length: var essential })
            return [];
        var size = LeastPossibleSize(scale, essential);
        search.WholeSteps = () => Steps(scale, search.HasFound ? size : SufficientSize(scale));
        for (; !search.HasFound; size++)
        {
            // Until a size is tried there is no telling how many of its subsets count, only how long it takes.
            var steps = search.Reach(Subsets.Count(scale.Count, size)) * scale.SubsetCost(size);
            Workload.RequireSteps(steps, "ask for a part with offset and limit");
            if (!Collect(scale, size, search))
                break;
        }
        return search.Results;
    }

    /// <summary>
    /// The notes that all diagnostic subsets share, if two or more, in the modes that put them in normal order.
    /// </summary>
    [Function("scale/identity_fragment", "The notes that every diagnostic combination contains.",
        Example = Examples.Major)]
    public static IReadOnlyList<IdentityFragment> IdentityFragments(this EdoScale scale)
    {
        if (EssentialNotes(scale) is not { Length: >= 2 } notes)
            return [];
        var form = NormalForm.Of(notes.AsSpan().ToArray(), scale.Edo);
        var roots = new PitchMask(notes, scale.Edo).Positions(form);
        Workload.RequireRows(roots.Length, 3 * scale.Count);
        var isDiagnostic = scale.Mask.Occurrences(notes) == 1;
        return Array.ConvertAll(roots, root => new IdentityFragment(
            [.. scale.Notes], scale.Mode(scale.Mask.CountBelow(root)), [.. form], isDiagnostic));
    }

    /// <summary>
    /// The notes that are in every diagnostic subset, or null if no subset is diagnostic. A note is one of them when
    /// another transposition of the scale has all the notes but that one.
    /// </summary>
    private static int[]? EssentialNotes(EdoScale scale)
    {
        if (scale.Count < 3 || scale.Period() < scale.Count)
            return null;
        var notes = new List<int>();
        for (var interval = 1; interval < scale.Edo; interval++)
        {
            if (scale.Mask.CommonTones(interval) == scale.Count - 1)
                notes.Add(scale.Pitches.First(pitch => !scale.Mask.Contains(pitch + interval)));
        }
        var essential = PitchClass.SetOf(notes.ToArray(), scale.Edo);
        return essential.Length < scale.Count ? essential.ToArray() : null;
    }

    /// <summary>
    /// Gives the least size that a diagnostic subset can have. Each note rules out only as many transpositions as the
    /// scale has gaps.
    /// </summary>
    private static int LeastPossibleSize(EdoScale scale, int essential) =>
        Math.Max(Math.Max(2, essential), (scale.Edo - 1) / (scale.Edo - scale.Count));

    /// <summary>The size of one diagnostic subset, found by dropping each note that it can do without.</summary>
    private static int SufficientSize(EdoScale scale)
    {
        var kept = scale.Pitches.ToList();
        for (var i = kept.Count - 1; i >= 0 && scale.SubsetCost(kept.Count) * scale.Count < MostTrimmingSteps; i--)
        {
            if (scale.Mask.Occurrences([.. kept[..i], .. kept[(i + 1)..]]) == 1)
                kept.RemoveAt(i);
        }
        return kept.Count;
    }

    /// <summary>The work of trying every subset that might be diagnostic, up to a size.</summary>
    private static double Steps(EdoScale scale, int largest) =>
        Subsets.Count(scale.Count, LeastPossibleSize(scale, EssentialNotes(scale)!.Length), largest)
        * scale.SubsetCost(largest);

    /// <summary>Collects the diagnostic subsets of one size, and returns false once the page is full.</summary>
    private static bool Collect(EdoScale scale, int size, Search<int[]> search)
    {
        var cost = scale.SubsetCost(size);
        foreach (var subset in new Subsets(scale.Notes, size))
        {
            if (!search.Continues(cost))
                return false;
            if (scale.Mask.Occurrences(subset) == 1 && search.Admits(size))
                search.Results.Add(subset.ToArray());
        }
        return true;
    }
}
