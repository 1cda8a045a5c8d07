using System.Runtime.CompilerServices;
using LiveScales.Engine.Threading;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace LiveScales.Engine.Dsp;

/// <summary>Adds samples to a bus's per-lane sums, left and right in turn, through the envelope and the pan.</summary>
[AudioThread]
[method: MethodImpl(AggressiveInlining)]
internal unsafe struct Fader<T>(Group<T> group, Row gains) where T : unmanaged, ILanes<T>
{
    private T left = group[gains + Gain.Now];
    private T right = group[gains + Gain.Now + 1];

    [MethodImpl(AggressiveInlining)]
    public void Add(Group<T> rows, Row bus, T sample, T* sums)
    {
        left += rows[bus + Gain.Slope];
        right += rows[bus + Gain.Slope + 1];
        sums[0] = T.MultiplyAdd(sample, left, sums[0]);
        sums[1] = T.MultiplyAdd(sample, right, sums[1]);
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Store(Group<T> rows, Row bus)
    {
        rows[bus + Gain.Now] = left;
        rows[bus + Gain.Now + 1] = right;
    }
}
