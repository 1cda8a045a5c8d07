using System.Numerics;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Pitch;

/// <summary>
/// This table holds the just intervals that adaptive intonation aims for, and how well any two of them agree.
/// </summary>
internal sealed class PureIntervals
{
    public static readonly int[] PrimeLimits = [3, 5, 7, 11, 13];

    private readonly float[] clash;

    public PureIntervals()
    {
        // Octaves make no difference, so only the odd parts of the terms are kept: 3/2 is (3, 1).
        var simple =
            from above in Enumerable.Range(0, 8)
            from below in Enumerable.Range(0, 8)
            where Gcd(2 * above + 1, 2 * below + 1) == 1
            select (Above: 2 * above + 1, Below: 2 * below + 1);
        (int Above, int Below)[] rest =
            [(45, 1), (1, 45), (27, 1), (1, 27), (81, 1), (1, 81), (243, 1), (1, 243), (729, 1)];
        var terms = simple.Concat(rest).ToArray();
        All = Array.ConvertAll(terms, term => IntervalOf(term.Above, term.Below));
        clash = [.. terms.SelectMany(a => terms.Select(b => Complexity(a.Above * b.Below, a.Below * b.Above)))];
    }

    /// <summary>The unison comes first.</summary>
    public PureInterval[] All { [AudioThread] get; }

    /// <summary>Says how rough the interval between two of them is, as log2 of its odd limit.</summary>
    [AudioThread]
    public float Clash(int first, int second) => clash[first * All.Length + second];

    private static PureInterval IntervalOf(int above, int below)
    {
        var size = Math.Log2((double)above / below);
        var twos = Math.Floor(size);
        var limit = PrimeLimits.LastOrDefault(prime => above % prime == 0 || below % prime == 0);
        return new PureInterval(size - twos, limit, (float)(Math.Log2(below) + Math.Max(twos, 0)));
    }

    private static float Complexity(int above, int below) => MathF.Log2(Math.Max(above, below) / Gcd(above, below));

    private static int Gcd(int a, int b) => (int)BigInteger.GreatestCommonDivisor(a, b);

    /// <summary>An interval is one just ratio, reduced to lie within an octave.</summary>
    /// <param name="Octaves">Its size, from 0 up to 1.</param>
    /// <param name="PrimeLimit">The largest prime in it.</param>
    /// <param name="Remoteness">log2 of its denominator: low when the lower note is heard as the root.</param>
    [AudioThread]
    internal readonly record struct PureInterval(double Octaves, int PrimeLimit, float Remoteness);
}
