namespace LiveScales.Theory.ModalColour;

/// <summary>The modes of a scale, then of a second if there is one, compared degree by degree.</summary>
internal sealed class ModeOrder
{
    private readonly CancellationToken cancellation;

    public ModeOrder(double[] set, double[]? goal, double edo, int rounder, CancellationToken cancellation)
    {
        var scale = new PeriodicScale(set, edo);
        var tolerance = new Tolerance(rounder);
        PeriodicScale[] scales = goal is null ? [scale] : [scale, scale.Companion(goal, "goal")];
        var count = scales.Length * scale.Size;
        Workload.RequireSteps(2 * Math.Pow(count, 3), "use fewer notes");

        this.cancellation = cancellation;
        Modes = [.. scales.SelectMany(each => each.ByDegree(each.Mode))];
        Sums = Array.ConvertAll(Modes, mode => mode.Sum());
        Comparisons = Array.ConvertAll(Modes, _ => new int[count]);
        for (var i = 0; i < count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var k = 0; k < i; k++)
                Comparisons[k][i] = -(Comparisons[i][k] = Compare(Modes[i], Modes[k], tolerance));
        }
    }

    public double[][] Modes { get; }

    public double[] Sums { get; }

    /// <summary>Entry [i][k] is 1 if mode i is brighter than mode k, -1 if darker, and otherwise 0.</summary>
    public int[][] Comparisons { get; }

    /// <summary>The differences of sums over the pairs of modes that can, or cannot, be compared.</summary>
    public IEnumerable<double> SumGaps(bool comparable) =>
        from i in Enumerable.Range(0, Sums.Length)
        from k in Enumerable.Range(0, i)
        where Comparisons[i][k] != 0 == comparable
        select Math.Abs(Sums[i] - Sums[k]);

    /// <summary>Lists the pairs [darker, brighter], numbered from 1, wherever no mode lies between the two.</summary>
    public IEnumerable<int[]> Edges()
    {
        for (var dark = 0; dark < Modes.Length; dark++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var bright = 0; bright < Modes.Length; bright++)
            {
                if (Comparisons[dark][bright] < 0 && !AnyBetween(Comparisons[dark], Comparisons[bright]))
                    yield return [dark + 1, bright + 1];
            }
        }
    }

    private static bool AnyBetween(int[] dark, int[] bright)
    {
        for (var mode = 0; mode < dark.Length; mode++)
        {
            if (dark[mode] < 0 && bright[mode] > 0)
                return true;
        }
        return false;
    }

    private static int Compare(double[] mode, double[] other, Tolerance tolerance)
    {
        var order = 0;
        for (var degree = 0; degree < mode.Length; degree++)
        {
            var sign = tolerance.Sign(mode[degree] - other[degree]);
            if (sign * order < 0)
                return 0;
            if (sign != 0)
                order = sign;
        }
        return order;
    }
}
