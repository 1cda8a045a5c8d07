using System.Runtime.CompilerServices;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>A group is as many voices of one model as fill a register, seen as rows of vectors.</summary>
[AudioThread]
internal readonly unsafe struct LaneGroup<T>(T* start) where T : unmanaged, ILanes<T>
{
    public readonly T* Start = start;

    public ref T this[Row row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Start[(int)row];
    }

    /// <summary>Gives the same lanes, with the rows counted from one of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneGroup<T> From(Row first) => new(Start + (int)first);

    /// <summary>Says where a ramp stands at a frame, which is given as the bits of its negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T RampAt(Row ramp, T minusFrame)
    {
        var framesLeft = T.Max(T.BitsToFloat(T.AddBits(Start[(int)ramp + RampRows.EndFrame], minusFrame)), 0);
        return Start[(int)ramp] - Start[(int)ramp + RampRows.Slope] * framesLeft;
    }
}
