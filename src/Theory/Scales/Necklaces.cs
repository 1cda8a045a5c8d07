using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>The scales that are made of the same steps in another order.</summary>
public static class Necklaces
{
    /// <summary>The steps, descending: what all members of the family share.</summary>
    [Function("scale/necklace_family", "The steps, descending.", Example = Examples.Major)]
    public static int[] NecklaceFamily(this EdoScale scale)
    {
        var steps = scale.Steps();
        Ranking.Sort(steps).Reverse();
        return steps;
    }

    /// <summary>
    /// One scale for each order of the steps up to rotation, in the mode whose steps are lexicographically greatest.
    /// Mirror images count separately.
    /// </summary>
    [Function("scale/necklace_family_members", "One scale for each order of the steps, up to rotation.",
        Example = Examples.Major)]
    public static IReadOnlyList<int[]> NecklaceFamilyMembers(
        this EdoScale scale, Page page = default, CancellationToken cancellation = default)
    {
        var tally = scale.StepTally().OrderByDescending(step => step.Size).ToArray();
        var left = Array.ConvertAll(tally, step => step.Count);
        var search = new Search<int[]>(page, cancellation).Expecting(Orders(left) / scale.Count, scale.Count, 200);

        // Sawada's walk. A prefix can begin a necklace only if no step is greater than the one a period before it.
        var count = scale.Count;
        int[] kinds = new int[count + 1];
        int[] periods = new int[count + 1];
        int[] pitches = new int[count + 1];
        left[0]--;
        periods[1] = 1;
        pitches[1] = tally[0].Size;
        for (var (place, kind) = (1, 0); place > 0 && search.Continues(6);)
        {
            if (place == count && count % periods[place] == 0 && search.Admits(count))
                search.Results.Add(pitches[..count]);
            while (kind < left.Length && left[kind] == 0)
                kind++;
            if (kind == left.Length || EndsOnGreatest(left[0], count - place, tally.Length))
            {
                place--;
                left[kinds[place]]++;
                kind = kinds[place] + 1;
                continue;
            }
            left[kinds[place] = kind]--;
            periods[place + 1] = kind == kinds[place - periods[place]] ? periods[place] : place + 1;
            pitches[place + 1] = pitches[place] + tally[kind].Size;
            place++;
            kind = kinds[place - periods[place]];
        }
        return search.Results;
    }

    /// <summary>
    /// Tells whether only the greatest step is left, on which a necklace of several sizes cannot end.
    /// </summary>
    private static bool EndsOnGreatest(int greatestLeft, int placesLeft, int sizes) =>
        sizes > 1 && greatestLeft == placesLeft;

    private static double Orders(int[] counts)
    {
        var orders = 1.0;
        var placed = 0;
        foreach (var count in counts)
        {
            placed += count;
            orders *= Subsets.Count(placed, count);
        }
        return orders;
    }
}
