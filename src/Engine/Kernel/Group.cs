using System.Runtime.CompilerServices;

namespace LiveScales.Engine.Kernel;

/// <summary>As many voices as fill a register, seen as rows of vectors.</summary>
internal readonly unsafe struct Group<T>(T* rows) where T : unmanaged, ILanes<T>
{
    public ref T this[Row row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref rows[(int)row];
    }

    /// <summary>Where a ramp stands at a frame, given as the bits of its negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T RampAt(Row ramp, T minusFrame)
    {
        var framesLeft = T.Max(T.BitsToFloat(T.AddBits(rows[(int)ramp + 2], minusFrame)), 0);
        return rows[(int)ramp] - rows[(int)ramp + 1] * framesLeft;
    }
}
