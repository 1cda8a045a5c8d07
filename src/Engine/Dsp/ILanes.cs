using System.Numerics;

namespace LiveScales.Engine.Dsp;

/// <summary>
/// A SIMD register of floats, one voice to a lane. The kernel is written once against this and compiled for each
/// width. The members named for bits treat the same lanes as 32-bit integers, which wrap as a phase must.
/// </summary>
internal interface ILanes<T> :
    IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>,
    IDivisionOperators<T, T, T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }

    /// <summary>The same value in every lane.</summary>
    static abstract implicit operator T(float value);

    static abstract T FromBits(int value);

    /// <summary>a * b + c.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>The same with b read from a row. Only so does the JIT make the load part of the instruction.</summary>
    static abstract T MultiplyAdd(T a, Group<T> group, Row b, T c);

    /// <summary>Likewise.</summary>
    static abstract T Multiply(T a, Group<T> group, Row b);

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
