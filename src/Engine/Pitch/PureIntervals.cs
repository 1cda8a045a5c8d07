using System.Numerics;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Pitch;

/// <summary>
/// This table holds the just intervals that adaptive intonation aims for, and how well any two of them agree.
/// </summary>
internal sealed class PureIntervals
{
    public static readonly int[] PrimeLimits = [3, 5, 7, 11, 13];

    /// <summary>Every ratio of odd numbers up to this one is in the table.</summary>
    private const int OddLimit = 15;

    private readonly float[] clashes;

    public PureIntervals()
    {
        var ratios = ListRatios();
        All = new PureInterval[ratios.Count];
        clashes = new float[ratios.Count * ratios.Count];
        for (var i = 0; i < ratios.Count; i++)
        {
            var first = ratios[i];
            All[i] = IntervalOf(first);
            for (var j = 0; j < ratios.Count; j++)
            {
                var second = ratios[j];
                clashes[i * ratios.Count + j] = Complexity(first.Above * second.Below, first.Below * second.Above);
            }
        }
    }

    /// <summary>The unison comes first.</summary>
    public PureInterval[] All { [AudioThread] get; }

    /// <summary>Says how rough the interval between two of them is, as log2 of its odd limit.</summary>
    [AudioThread]
    public float Clash(int first, int second) => clashes[first * All.Length + second];

    private static List<OddRatio> ListRatios()
    {
        var ratios = new List<OddRatio>();
        for (var above = 1; above <= OddLimit; above += 2)
        {
            for (var below = 1; below <= OddLimit; below += 2)
            {
                if (Gcd(above, below) == 1)
                    ratios.Add(new OddRatio(above, below));
            }
        }
        // The just tritone and the Pythagorean intervals let the lower prime limits reach every note.
        foreach (var term in (ReadOnlySpan<int>)[45, 27, 81, 243])
        {
            ratios.Add(new OddRatio(term, 1));
            ratios.Add(new OddRatio(1, term));
        }
        ratios.Add(new OddRatio(729, 1));
        return ratios;
    }

    private static PureInterval IntervalOf(OddRatio ratio)
    {
        var size = Math.Log2((double)ratio.Above / ratio.Below);
        var twos = Math.Floor(size);
        var limit = 0;
        foreach (var prime in PrimeLimits)
        {
            if (ratio.Above % prime == 0 || ratio.Below % prime == 0)
                limit = prime;
        }
        return new PureInterval(size - twos, limit, (float)(Math.Log2(ratio.Below) + Math.Max(twos, 0)));
    }

    private static float Complexity(int above, int below) => MathF.Log2(Math.Max(above, below) / Gcd(above, below));

    private static int Gcd(int a, int b) => (int)BigInteger.GreatestCommonDivisor(a, b);

    /// <summary>Octaves make no difference, so only the odd parts of a ratio's terms are kept: 3/2 is 3/1.</summary>
    private sealed record OddRatio(int Above, int Below);
}
