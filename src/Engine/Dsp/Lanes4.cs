using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using LiveScales.Engine.Threading;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.Intrinsics.Vector128;

namespace LiveScales.Engine.Dsp;

/// <summary>These lanes hold 4 voices at once, for Arm's NEON, and x86 before AVX.</summary>
[AudioThread]
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Lanes4(Vector128<float> value) : ILanes<Lanes4>
{
    private readonly Vector128<float> v = value;

    public static int Count => 4;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes4(float value) => new(Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator +(Lanes4 a, Lanes4 b) => new(a.v + b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator -(Lanes4 a, Lanes4 b) => new(a.v - b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator *(Lanes4 a, Lanes4 b) => new(a.v * b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator /(Lanes4 a, Lanes4 b) => new(a.v / b.v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 FromBits(int value) => new(Create(value).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Min(Lanes4 a, Lanes4 b) => new(MinNative(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Max(Lanes4 a, Lanes4 b) => new(MaxNative(a.v, b.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Sqrt(Lanes4 a) => new(Vector128.Sqrt(a.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Round(Lanes4 a) => new(Vector128.Round(a.v));

    [MethodImpl(AggressiveInlining)]
    public static float Sum(Lanes4 a) => Vector128.Sum(a.v);

    [MethodImpl(AggressiveInlining)]
    public static bool IsZero(Lanes4 a) => a.v == Vector128<float>.Zero;

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 BitsToFloat(Lanes4 a) => new(ConvertToSingle(a.v.AsInt32()));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 FloatToBits(Lanes4 a) => new(ConvertToInt32Native(a.v).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 MultiplyAdd(Lanes4 a, Lanes4 b, Lanes4 c) => new(MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 MultiplyAdd(Lanes4 a, LaneGroup<Lanes4> group, Row b, Lanes4 c) =>
        new(MultiplyAddEstimate(a.v, group.Start[(int)b].v, c.v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Multiply(Lanes4 a, LaneGroup<Lanes4> group, Row b) => new(a.v * group.Start[(int)b].v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 AddBits(Lanes4 a, Lanes4 b) => new((a.v.AsInt32() + b.v.AsInt32()).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 MultiplyBits(Lanes4 a, Lanes4 b) => new((a.v.AsInt32() * b.v.AsInt32()).AsSingle());
}
