using System.Runtime.CompilerServices;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>
/// Works out the sample loops' coefficients for a tick or two. Everything here is a function of the time at
/// their end, so planning again in mid-tick for one voice's sake does not disturb its neighbours.
/// </summary>
[AudioThread]
internal static class Planner<T> where T : unmanaged, ILanes<T>
{
    /// <summary>The mean of (1 - t²)^8 for t from -1 to 1.</summary>
    public const float PulseHeight = 0.29953837f;

    /// <returns>The pitch without its vibrato, which is what the formants follow.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T CentrePitch(Group<T> group, T minusEnd) =>
        Audible(group[Row.Cycles] * LaneMath<T>.Exp2(Shift(group, minusEnd)));

    public static void PlanPitch(Group<T> group, int end)
    {
        var minusEnd = T.FromBits(-end);
        var vibratoPhase =
            T.AddBits(group[Row.VibratoPhase], T.MultiplyBits(group[Row.VibratoStep], T.FromBits(end)));
        var vibrato = LaneMath<T>.SinPi(T.BitsToFloat(vibratoPhase) * LaneMath<T>.PerHalfCycle);
        var octaves = T.MultiplyAdd(vibrato, group.RampAt(Row.VibratoOctaves, minusEnd), Shift(group, minusEnd));
        var cycles = Audible(group[Row.Cycles] * LaneMath<T>.Exp2(octaves));

        // Only the departure from the target passes through floats, so a note at rest keeps all 32 bits.
        group[Row.Step] = T.AddBits(group[Row.ExactStep], T.FloatToBits((cycles - group[Row.Cycles]) * (1L << 32)));

        var edgeShare = T.Min(cycles * (2 * Band.EdgeSamples), 1);
        group[Row.PhaseToEdge] = LaneMath<T>.PerHalfCycle / edgeShare;
        group[Row.PulseMean] = edgeShare * PulseHeight;
        group[Row.Audibility] = LaneMath<T>.Between(cycles, Band.SilentAt, Band.FadeFrom);

        var purity = LaneMath<T>.Between(cycles, Band.PureFrom, Band.PureAt);
        var fundamental = T.MultiplyAdd(group[Row.IsSaw], 2 / MathF.PI, group[Row.IsFormant]);
        group[Row.SineGain] = T.MultiplyAdd(fundamental, purity, group[Row.IsSine]);
        group[Row.SawGain] = group[Row.IsSaw] * (1 - purity);
        group[Row.FormantGain] = group[Row.IsFormant] * (1 - purity);
    }

    public static void PlanLevels(Group<T> group, int tickEnd, int frames)
    {
        var minusEnd = T.FromBits(-tickEnd);
        var level = group.RampAt(Row.Envelope, minusEnd) * group[Row.Audibility];
        var left = level * group.RampAt(Row.LeftLevel, minusEnd);
        var right = level * group.RampAt(Row.RightLevel, minusEnd);
        Aim(group, Rows.GainsOf(Bus.Dry), left, right, frames);
        for (var bus = Bus.Reverb; bus < Bus.Count; bus++)
        {
            if (Sends(group, bus) && group.RampAt(Rows.LevelOf(bus), minusEnd) is var share)
                Aim(group, Rows.GainsOf(bus), left * share, right * share, frames);
        }
        group[Row.NoiseGain] = group.RampAt(Row.Breath, minusEnd) * group[Row.NoiseForFullBreath];
    }

    /// <summary>Whether any lane sends to an effect, or has yet to finish fading its send.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Sends(Group<T> group, int bus)
    {
        var gains = Rows.GainsOf(bus);
        return !T.IsZero(group[Rows.LevelOf(bus)])
            || !T.IsZero(group[gains + Gain.Slope]) || !T.IsZero(group[gains + Gain.Slope + 1])
            || !T.IsZero(group[gains + Gain.Planned] + group[gains + Gain.Planned + 1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Aim(Group<T> group, Row gains, T left, T right, int frames)
    {
        if (frames == Tick.Frames)
        {
            // Start each tick from the exact value, so that rounding never adds up and silence is exactly zero.
            group[gains + Gain.Now] = group[gains + Gain.Planned];
            group[gains + Gain.Now + 1] = group[gains + Gain.Planned + 1];
        }
        T perFrame = 1f / frames;
        group[gains + Gain.Slope] = (left - group[gains + Gain.Now]) * perFrame;
        group[gains + Gain.Slope + 1] = (right - group[gains + Gain.Now + 1]) * perFrame;
        group[gains + Gain.Planned] = left;
        group[gains + Gain.Planned + 1] = right;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Shift(Group<T> group, T minusEnd) => group.RampAt(Row.GlideOctaves, minusEnd)
        + group.RampAt(Row.BendOctaves, minusEnd) + group.RampAt(Row.EnvelopeOctaves, minusEnd);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Audible(T cycles) => T.Min(T.Max(cycles, Band.Lowest), Band.Highest);
}
