using System.Runtime.CompilerServices;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>
/// The planner turns a group's shared ramps into its pitch and gains for a tick or two. Everything here is a function
/// of the time at their end, so planning again in mid-tick for one voice's sake does not disturb its neighbours.
/// </summary>
[AudioThread]
internal static class GroupPlanner<T> where T : unmanaged, ILanes<T>
{
    /// <summary>Gives the pitch without its vibrato, at a frame that is given as the bits of its negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T CentreCycles(LaneGroup<T> group, T minusEnd) =>
        WithinBand(group[Row.TargetCycles] * LaneMath<T>.Exp2(OctavesAboveTarget(group, minusEnd)));

    public static void PlanPitch(LaneGroup<T> group, int end)
    {
        var minusEnd = T.FromBits(-end);
        var vibrato = LaneMath<T>.SinPi(VibratoHalfCycles(group, end));
        SetPitch(group, minusEnd, vibrato * group.RampAt(Row.VibratoOctaves, minusEnd));
    }

    /// <summary>Gives the vibrato's phase at a frame, from -1 to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T VibratoHalfCycles(LaneGroup<T> group, int frame)
    {
        var phase = T.AddBits(group[Row.VibratoPhase], T.MultiplyBits(group[Row.VibratoStep], T.FromBits(frame)));
        return T.BitsToFloat(phase) * LaneMath<T>.PerHalfCycle;
    }

    /// <summary>
    /// Sets the pitch to so many octaves above its centre, at a frame given as the bits of its negative.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SetPitch(LaneGroup<T> group, T minusEnd, T octavesAboveCentre)
    {
        var octaves = octavesAboveCentre + OctavesAboveTarget(group, minusEnd);
        var cycles = WithinBand(group[Row.TargetCycles] * LaneMath<T>.Exp2(octaves));

        // Only the departure from the target passes through floats, so a note at rest keeps all 32 bits.
        var departure = T.FloatToBits((cycles - group[Row.TargetCycles]) * (1L << 32));
        group[Row.Step] = T.AddBits(group[Row.TargetStep], departure);
        group[Row.Cycles] = cycles;
        group[Row.Audibility] = LaneMath<T>.Between(cycles, BandLimits.SilentAt, BandLimits.FadeFrom);
    }

    /// <returns>Whether any lane may send to an effect.</returns>
    public static bool PlanLevels(LaneGroup<T> group, int tickEnd, int frames)
    {
        var minusEnd = T.FromBits(-tickEnd);
        var level = group.RampAt(Row.Envelope, minusEnd) * group[Row.Audibility];
        level *= group.RampAt(Row.ChoirGain, minusEnd);
        var left = level * group.RampAt(Row.LeftLevel, minusEnd);
        var right = level * group.RampAt(Row.RightLevel, minusEnd);
        PlanGains(group, GainRows.Of(Bus.Dry), left, right, frames);
        var maySend = false;
        for (var bus = Bus.Reverb; bus < Bus.Count; bus++)
        {
            if (!Sends(group, bus))
                continue;
            var share = group.RampAt(GainRows.SendLevelOf(bus), minusEnd);
            PlanGains(group, GainRows.Of(bus), left * share, right * share, frames);
            maySend = true;
        }
        return maySend;
    }

    /// <summary>Says whether any lane sends to an effect, or has yet to finish fading its send.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Sends(LaneGroup<T> group, int bus)
    {
        var gains = GainRows.Of(bus);
        return !T.IsZero(group[GainRows.SendLevelOf(bus)])
            || !T.IsZero(group[gains + GainRows.Slope])
            || !T.IsZero(group[gains + GainRows.Slope + 1])
            || !T.IsZero(group[gains + GainRows.Planned] + group[gains + GainRows.Planned + 1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PlanGains(LaneGroup<T> group, Row gains, T left, T right, int frames)
    {
        if (frames == Tick.Frames)
        {
            // Start each tick from the exact value, so that rounding never adds up and silence is exactly zero.
            group[gains + GainRows.Now] = group[gains + GainRows.Planned];
            group[gains + GainRows.Now + 1] = group[gains + GainRows.Planned + 1];
        }
        T perFrame = 1f / frames;
        group[gains + GainRows.Slope] = (left - group[gains + GainRows.Now]) * perFrame;
        group[gains + GainRows.Slope + 1] = (right - group[gains + GainRows.Now + 1]) * perFrame;
        group[gains + GainRows.Planned] = left;
        group[gains + GainRows.Planned + 1] = right;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T OctavesAboveTarget(LaneGroup<T> group, T minusEnd) =>
        group.RampAt(Row.GlideOctaves, minusEnd)
        + group.RampAt(Row.BendOctaves, minusEnd)
        + group.RampAt(Row.EnvelopeOctaves, minusEnd);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T WithinBand(T cycles) => T.Min(T.Max(cycles, BandLimits.Lowest), BandLimits.Highest);
}
