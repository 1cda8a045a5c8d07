using System.Runtime.CompilerServices;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>These parts of an oscillator serve any voice model that follows its lane's phase.</summary>
[AudioThread]
internal static unsafe class Oscillators<T> where T : unmanaged, ILanes<T>
{
    /// <summary>Gives the share of the period that a band-limited pulse or edge takes up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T EdgeShare(T cycles) => T.Min(cycles * (2 * BandLimits.EdgeSamples), 1);

    /// <summary>Says, from 0 to 1, how far a wave with an edge has had to turn into its fundamental.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Purity(T cycles) => LaneMath<T>.Between(cycles, BandLimits.PureFrom, BandLimits.PureAt);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SineAt(T phase) => LaneMath<T>.SinPi(T.BitsToFloat(phase) * LaneMath<T>.PerHalfCycle);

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
