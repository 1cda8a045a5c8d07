using System.Runtime.CompilerServices;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>
/// These polynomials stand in for the functions that kernels need. They are Chebyshev fits, good to a millionth.
/// </summary>
[AudioThread]
internal static class LaneMath<T> where T : unmanaged, ILanes<T>
{
    /// <summary>This factor turns a phase into half cycles, from -1 to 1.</summary>
    public const float PerHalfCycle = 1f / (1L << 31);

    /// <summary>Gives sin(πx), for x from -1 to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SinPi(T x)
    {
        var square = x * x;
        var sum = T.MultiplyAdd(square, 0.00589418058f, -0.07434069698f);
        sum = T.MultiplyAdd(sum, square, 0.5237331804f);
        sum = T.MultiplyAdd(sum, square, -2.026081483f);
        sum = T.MultiplyAdd(sum, square, 3.141591881f);
        return (x - x * square) * sum;
    }

    /// <summary>Gives 2^x. It is exactly 1 at 0, so that a note at rest has exactly its pitch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Exp2(T x)
    {
        x = T.Min(T.Max(x, -40), 40);
        var whole = T.Round(x);
        var part = x - whole;
        var sum = T.MultiplyAdd(part, 0.001338130254f, 0.009666368515f);
        sum = T.MultiplyAdd(sum, part, 0.05550381014f);
        sum = T.MultiplyAdd(sum, part, 0.2402234904f);
        sum = T.MultiplyAdd(sum, part, 0.6931471806f);
        var powerOfTwo = T.FloatToBits((whole + 127) * (1 << 23));
        return T.MultiplyAdd(sum, part, 1) * powerOfTwo;
    }

    /// <summary>Gives 0 at <paramref name="from"/> and 1 at <paramref name="to"/>, and is level beyond.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Between(T x, float from, float to) => T.Min(T.Max((x - from) * (1 / (to - from)), 0), 1);
}
