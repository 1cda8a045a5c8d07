using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LiveScales.Engine.Threading;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.Intrinsics.Vector512;

namespace LiveScales.Engine.Dsp;

/// <summary>These lanes hold 16 voices at once, for AVX-512.</summary>
[AudioThread]
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Lanes16(Vector512<float> value) : ILanes<Lanes16>
{
    private readonly Vector512<float> v = value;

    public static int Count => 16;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes16(float value) => new(Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes16 operator +(Lanes16 a, Lanes16 b) => new(a.v + b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes16 operator -(Lanes16 a, Lanes16 b) => new(a.v - b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes16 operator *(Lanes16 a, Lanes16 b) => new(a.v * b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes16 operator /(Lanes16 a, Lanes16 b) => new(a.v / b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes16 FromBits(int value) => new(Create(value).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Lanes16 Min(Lanes16 a, Lanes16 b) => new(MinNative(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes16 Max(Lanes16 a, Lanes16 b) => new(MaxNative(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes16 Sqrt(Lanes16 a) => new(Vector512.Sqrt(a.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes16 Round(Lanes16 a) => new(Vector512.Round(a.v));

    [MethodImpl(AggressiveInlining)]
    public static float Sum(Lanes16 a) => Vector512.Sum(a.v);

    [MethodImpl(AggressiveInlining)]
    public static bool IsZero(Lanes16 a) => a.v == Vector512<float>.Zero;

    [MethodImpl(AggressiveInlining)]
    public static Lanes16 BitsToFloat(Lanes16 a) => new(ConvertToSingle(a.v.AsInt32()));

    [MethodImpl(AggressiveInlining)]
    public static Lanes16 FloatToBits(Lanes16 a) => new(ConvertToInt32Native(a.v).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Lanes16 MultiplyAdd(Lanes16 a, Lanes16 b, Lanes16 c) => new(MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes16 MultiplyAdd(Lanes16 a, LaneGroup<Lanes16> group, Row b, Lanes16 c) =>
        new(MultiplyAddEstimate(a.v, group.Start[(int)b].v, c.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes16 Multiply(Lanes16 a, LaneGroup<Lanes16> group, Row b) => new(a.v * group.Start[(int)b].v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes16 AddBits(Lanes16 a, Lanes16 b) => new((a.v.AsInt32() + b.v.AsInt32()).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Lanes16 MultiplyBits(Lanes16 a, Lanes16 b) => new((a.v.AsInt32() * b.v.AsInt32()).AsSingle());
}
