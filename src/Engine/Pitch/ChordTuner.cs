using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Pitch;

/// <summary>
/// The tuner finds the just chord nearest to some pitch classes. Each note is tried as the root, the others take pure
/// intervals above it, and the reading whose notes clash least with one another wins.
/// </summary>
[AudioThread]
internal sealed class ChordTuner
{
    /// <summary>This limit bounds the cost. A chord of more pitch classes is a cluster, and has no pure form.</summary>
    public const int MostClasses = 12;

    /// <summary>No note is moved further, or it would be another note. It takes 12-EDO's seventh to 7/4.</summary>
    private const double Reach = 35.0 / 1200;

    /// <summary>A move of this size weighs as much as doubling the complexity of one interval.</summary>
    private const double CostlyMove = 40.0 / 1200;

    private const int Untuned = -1;
    private const float UntunedClash = 11;
    private const int MostCandidates = 8;

    private readonly PureIntervals pure = new();

    public int PrimeLimit { get; set; }

    /// <summary>Gives an interval the shorter way round the octave, from -0.5 to 0.5.</summary>
    public static double ShortestWay(double octaves) => octaves - Math.Round(octaves);

    /// <summary>Gives each class its move in octaves. The root's is 0.</summary>
    public void Tune(ReadOnlySpan<double> classes, Span<double> moves)
    {
        Span<int> chosen = stackalloc int[classes.Length];
        var least = double.PositiveInfinity;
        for (var root = 0; root < classes.Length; root++)
        {
            var cost = ChooseAbove(root, classes, chosen);
            if (cost >= least)
                continue;
            least = cost;
            for (var i = 0; i < classes.Length; i++)
                moves[i] = Move(chosen[i], classes[i] - classes[root]);
        }
    }

    /// <summary>Chooses a pure interval above the root for each class, and gives the cost of that reading.</summary>
    private double ChooseAbove(int root, ReadOnlySpan<double> classes, Span<int> chosen)
    {
        Span<int> candidates = stackalloc int[MostClasses * MostCandidates];
        Span<int> counts = stackalloc int[MostClasses];
        for (var i = 0; i < classes.Length; i++)
        {
            var room = candidates.Slice(i * MostCandidates, MostCandidates);
            counts[i] = i == root ? 0 : FindCandidates(classes[i] - classes[root], room);
        }
        chosen.Fill(Untuned);
        chosen[root] = 0;

        // The second sweep lets the first notes reconsider, now that they can hear the later ones.
        for (var step = 0; step < 2 * classes.Length; step++)
        {
            var i = step % classes.Length;
            var least = double.PositiveInfinity;
            foreach (var candidate in candidates.Slice(i * MostCandidates, counts[i]))
            {
                var cost = Clashes(candidate, i, chosen) + MoveCost(candidate, classes[i] - classes[root]);
                if (cost < least)
                {
                    least = cost;
                    chosen[i] = candidate;
                }
            }
        }

        // Remoteness only decides between readings that sound the same, in favour of the one a musician would name.
        var total = 0.0;
        for (var i = 0; i < classes.Length; i++)
        {
            total += Clashes(chosen[i], i, chosen) / 2
                + MoveCost(chosen[i], classes[i] - classes[root]) / classes.Length
                + (chosen[i] == Untuned ? 0 : 0.5 * pure.All[chosen[i]].Remoteness);
        }
        return total;
    }

    private int FindCandidates(double interval, Span<int> candidates)
    {
        var count = 0;
        for (var index = 0; index < pure.All.Length && count < candidates.Length; index++)
        {
            if (pure.All[index].PrimeLimit <= PrimeLimit && Math.Abs(Move(index, interval)) <= Reach)
            {
                candidates[count] = index;
                count++;
            }
        }
        return count;
    }

    private double Clashes(int candidate, int self, ReadOnlySpan<int> chosen)
    {
        var sum = 0.0;
        for (var other = 0; other < chosen.Length; other++)
        {
            if (other == self)
                continue;
            var isUntuned = candidate == Untuned || chosen[other] == Untuned;
            sum += isUntuned ? UntunedClash : pure.Clash(candidate, chosen[other]);
        }
        return sum;
    }

    private double Move(int candidate, double interval) =>
        candidate == Untuned ? 0 : ShortestWay(pure.All[candidate].Octaves - interval);

    private double MoveCost(int candidate, double interval)
    {
        var size = Move(candidate, interval) / CostlyMove;
        return size * size;
    }
}
