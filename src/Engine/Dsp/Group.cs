using System.Runtime.CompilerServices;

namespace LiveScales.Engine.Dsp;

/// <summary>As many voices as fill a register, seen as rows of vectors.</summary>
internal readonly unsafe struct Group<T>(T* start) where T : unmanaged, ILanes<T>
{
    public readonly T* Start = start;

    public ref T this[Row row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Start[(int)row];
    }

    /// <summary>Where a ramp stands at a frame, given as the bits of its negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T RampAt(Row ramp, T minusFrame)
    {
        var framesLeft = T.Max(T.BitsToFloat(T.AddBits(Start[(int)ramp + 2], minusFrame)), 0);
        return Start[(int)ramp] - Start[(int)ramp + 1] * framesLeft;
    }
}
