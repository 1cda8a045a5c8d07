using System.Numerics;

namespace LiveScales.Engine.Dsp;

/// <summary>
/// Lanes are a SIMD register of floats, one voice to a lane. A kernel is written once for this and compiled for each
/// width. The members named for bits treat the same lanes as 32-bit integers, which wrap as a phase must.
/// </summary>
internal interface ILanes<T> :
    IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>,
    IDivisionOperators<T, T, T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }

    /// <summary>Puts the same value in every lane.</summary>
    static abstract implicit operator T(float value);

    static abstract T FromBits(int value);

    /// <summary>Gives a * b + c.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>Gives a * b + c with b read from a row, which lets the JIT fold the load into it.</summary>
    static abstract T MultiplyAdd(T a, LaneGroup<T> group, Row b, T c);

    /// <summary>Gives a * b with b read from a row, which lets the JIT fold the load into it.</summary>
    static abstract T Multiply(T a, LaneGroup<T> group, Row b);

    static abstract T Min(T a, T b);

    static abstract T Max(T a, T b);

    static abstract T Sqrt(T a);

    static abstract T Round(T a);

    static abstract float Sum(T a);

    static abstract bool IsZero(T a);

    static abstract T AddBits(T a, T b);

    static abstract T MultiplyBits(T a, T b);

    static abstract T BitsToFloat(T a);

    static abstract T FloatToBits(T a);
}
