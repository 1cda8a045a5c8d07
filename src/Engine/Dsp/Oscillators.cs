using System.Runtime.CompilerServices;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>These parts of an oscillator serve any voice model that follows its lane's phase.</summary>
[AudioThread]
internal static unsafe class Oscillators<T> where T : unmanaged, ILanes<T>
{
    /// <summary>The fundamental of <see cref="SawAt"/> has this amplitude.</summary>
    public const float SawFundamental = 2 / MathF.PI;

    /// <summary>Gives the share of the period that a band-limited pulse or edge takes up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T EdgeShare(T cycles) => T.Min(cycles * (2 * BandLimits.EdgeSamples), 1);

    /// <summary>Says, from 0 to 1, how far a wave with an edge has had to turn into its fundamental.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Purity(T cycles) => LaneMath<T>.Between(cycles, BandLimits.PureFrom, BandLimits.PureAt);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SineAt(T phase) => LaneMath<T>.SinPi(T.BitsToFloat(phase) * LaneMath<T>.PerHalfCycle);

    /// <summary>
    /// Gives a falling ramp with a smooth edge at phase 0. The edge is the step response of a low-pass filter, fitted
    /// by least squares to be flat to 0.2 cycles a sample and 63 dB down from 0.55.
    /// </summary>
    /// <param name="phase">The bits of the phase.</param>
    /// <param name="phaseToEdge">The factor that turns the phase into a place on the edge, from -1 to 1.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SawAt(T phase, T phaseToEdge)
    {
        var position = T.BitsToFloat(phase);
        var t = T.Min(T.Max(position * phaseToEdge, -1), 1);
        var square = t * t;
        var edge = T.MultiplyAdd(square, 3.78991765f, -20.0484461f);
        edge = T.MultiplyAdd(edge, square, 45.5590745f);
        edge = T.MultiplyAdd(edge, square, -57.5382479f);
        edge = T.MultiplyAdd(edge, square, 43.3083221f);
        edge = T.MultiplyAdd(edge, square, -19.235474f);
        edge = T.MultiplyAdd(edge, square, 5.16485375f);
        return edge * t - position * LaneMath<T>.PerHalfCycle;
    }

    /// <summary>Steps a linear congruential generator of noise, with the constants of Numerical Recipes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T NextNoise(T bits) => T.AddBits(T.MultiplyBits(bits, T.FromBits(1664525)), T.FromBits(1013904223));

    /// <summary>Fades a wave by the purity in a row, and adds its fundamental in its place.</summary>
    public static void BlendToFundamental(LaneGroup<T> group, Row purity, float amplitude, T* wave, int frames)
    {
        var phase = group[Row.Phase];
        var step = group[Row.Step];
        var sineGain = group[purity] * amplitude;
        var waveGain = 1 - group[purity];
        for (var end = wave + frames; wave < end; wave++)
        {
            *wave = T.MultiplyAdd(SineAt(phase), sineGain, *wave * waveGain);
            phase = T.AddBits(phase, step);
        }
    }
}
