using System.Runtime.CompilerServices;
using LiveScales.Engine.Threading;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace LiveScales.Engine.Dsp;

/// <summary>
/// The fader adds samples to a bus's per-lane sums, left and right in turn, through the envelope and the pan. Its
/// methods are given the group again so that the struct holds only the two gains, which then stay in registers.
/// </summary>
[AudioThread]
[method: MethodImpl(AggressiveInlining)]
internal unsafe struct BusFader<T>(LaneGroup<T> startingGroup, Row startingGains) where T : unmanaged, ILanes<T>
{
    private T left = startingGroup[startingGains + GainRows.Now];
    private T right = startingGroup[startingGains + GainRows.Now + 1];

    /// <summary>Adds a whole wave to the sums of the bus whose gains begin at a row.</summary>
    public static void Mix(LaneGroup<T> group, Row gains, T* wave, T* sums, int frames)
    {
        var fader = new BusFader<T>(group, gains);
        for (var end = wave + frames; wave < end; wave++)
        {
            fader.Add(group, gains, *wave, sums);
            sums += 2;
        }
        fader.Store(group, gains);
    }

    [MethodImpl(AggressiveInlining)]
    public void Add(LaneGroup<T> group, Row gains, T sample, T* sums)
    {
        left += group[gains + GainRows.Slope];
        right += group[gains + GainRows.Slope + 1];
        sums[0] = T.MultiplyAdd(sample, left, sums[0]);
        sums[1] = T.MultiplyAdd(sample, right, sums[1]);
    }

    /// <summary>Keeps the gains for the next run.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void Store(LaneGroup<T> group, Row gains)
    {
        group[gains + GainRows.Now] = left;
        group[gains + GainRows.Now + 1] = right;
    }
}
