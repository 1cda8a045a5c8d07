using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LiveScales.Engine.Threading;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.Intrinsics.Vector256;

namespace LiveScales.Engine.Dsp;

/// <summary>These lanes hold 8 voices at once, for AVX2.</summary>
[AudioThread]
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Lanes8(Vector256<float> value) : ILanes<Lanes8>
{
    private readonly Vector256<float> v = value;

    public static int Count => 8;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes8(float value) => new(Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator +(Lanes8 a, Lanes8 b) => new(a.v + b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator -(Lanes8 a, Lanes8 b) => new(a.v - b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator *(Lanes8 a, Lanes8 b) => new(a.v * b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator /(Lanes8 a, Lanes8 b) => new(a.v / b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 FromBits(int value) => new(Create(value).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Min(Lanes8 a, Lanes8 b) => new(MinNative(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Max(Lanes8 a, Lanes8 b) => new(MaxNative(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Sqrt(Lanes8 a) => new(Vector256.Sqrt(a.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Round(Lanes8 a) => new(Vector256.Round(a.v));

    [MethodImpl(AggressiveInlining)]
    public static float Sum(Lanes8 a) => Vector256.Sum(a.v);

    [MethodImpl(AggressiveInlining)]
    public static bool IsZero(Lanes8 a) => a.v == Vector256<float>.Zero;

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 BitsToFloat(Lanes8 a) => new(ConvertToSingle(a.v.AsInt32()));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 FloatToBits(Lanes8 a) => new(ConvertToInt32Native(a.v).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 MultiplyAdd(Lanes8 a, Lanes8 b, Lanes8 c) => new(MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 MultiplyAdd(Lanes8 a, LaneGroup<Lanes8> group, Row b, Lanes8 c) =>
        new(MultiplyAddEstimate(a.v, group.Start[(int)b].v, c.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Multiply(Lanes8 a, LaneGroup<Lanes8> group, Row b) => new(a.v * group.Start[(int)b].v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 AddBits(Lanes8 a, Lanes8 b) => new((a.v.AsInt32() + b.v.AsInt32()).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 MultiplyBits(Lanes8 a, Lanes8 b) => new((a.v.AsInt32() * b.v.AsInt32()).AsSingle());
}
