using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>Paths through a scale that move only by chosen intervals.</summary>
public static class IntervalChains
{
    private const int Probes = 200;
    private const int ManyProbes = 20_000;
    private const double MoveCost = 4;

    /// <summary>Every sequence of different notes in which each lies one of the intervals above the last.</summary>
    [Function("scale/quality_with_intervals", "Every chain of different notes that rises by the given intervals.",
        Example = Examples.Major + " intervals 3 4 length 4")]
    public static IReadOnlyList<int[]> QualityWithIntervals(
        this EdoScale scale,
        [Parameter("The intervals that may join two notes, in steps.")] int[] intervals,
        [Parameter("How many notes a chain has; all of them if left out.", Min = 1)] int? length = null,
        Page page = default,
        CancellationToken cancellation = default)
    {
        var notes = ScaleChecks.AtLeast(length ?? scale.Count, 1, nameof(length));
        if (notes > scale.Count)
            return [];
        var moves = PitchClass.SetOf(PitchClass.Reduced(intervals, scale.Edo), scale.Edo).ToArray();
        var (chains, visits) = Estimate(scale, moves, notes, Probes);
        var visitsEach = double.IsFinite(visits) ? visits / Math.Max(chains, 1) : notes;
        var search = new Search<int[]>(page, cancellation)
        {
            WholeSteps = () => Estimate(scale, moves, notes, ManyProbes).Visits * (moves.Length + 1) * MoveCost,
        }.Expecting(Math.Max(chains, 1), notes, visitsEach * (moves.Length + 1) * MoveCost);

        Span<bool> used = stackalloc bool[scale.Edo];
        Span<int> chain = stackalloc int[notes];
        Span<int> tried = stackalloc int[notes];
        foreach (var start in scale.Notes)
        {
            chain[0] = start;
            used[start] = true;
            tried[0] = 0;
            for (var last = 0; last >= 0;)
            {
                if (!search.Continues(MoveCost))
                    return search.Results;
                if (last == notes - 1 && search.Admits(notes))
                    search.Results.Add(chain.ToArray());
                if (last == notes - 1 || tried[last] == moves.Length)
                {
                    used[chain[last]] = false;
                    last--;
                    continue;
                }
                var next = PitchClass.Fold(chain[last] + moves[tried[last]], scale.Edo);
                tried[last]++;
                if (scale.Mask.Contains(next) && !used[next])
                {
                    last++;
                    chain[last] = next;
                    used[next] = true;
                    tried[last] = 0;
                }
            }
        }
        return search.Results;
    }

    /// <summary>
    /// How many chains there are, and how many partial ones the search will visit. The plain bound can be out by many
    /// orders, so a large search is measured by Knuth's method: random paths, each weighted by the choices it had.
    /// </summary>
    private static (double Chains, double Visits) Estimate(EdoScale scale, int[] moves, int length, int mostProbes)
    {
        var bound = (double)scale.Count;
        for (var i = 1; i < length && bound <= Workload.MaxResults; i++)
            bound *= moves.Length;
        if (bound * length <= Workload.MaxResults)
            return (bound, bound * length);

        var random = new Random(0);
        var probes = Math.Clamp(10_000_000 / (length * moves.Length + scale.Edo), 1, mostProbes);
        var chains = 0.0;
        var visits = 0.0;
        var used = new bool[scale.Edo];
        var open = new List<int>();
        for (var probe = 0; probe < probes; probe++)
        {
            Array.Clear(used);
            var note = scale.Notes[random.Next(scale.Count)];
            var weight = (double)scale.Count / probes;
            for (var i = 1; i < length && weight > 0; i++)
            {
                visits += weight;
                used[note] = true;
                open.Clear();
                foreach (var move in moves)
                {
                    var next = PitchClass.Fold(note + move, scale.Edo);
                    if (scale.Mask.Contains(next) && !used[next])
                        open.Add(next);
                }
                if (open.Count == 0)
                {
                    note = 0;
                    weight = 0;
                }
                else
                {
                    note = open[random.Next(open.Count)];
                    weight *= open.Count;
                }
            }
            chains += weight;
        }
        return (chains, visits + chains);
    }
}
