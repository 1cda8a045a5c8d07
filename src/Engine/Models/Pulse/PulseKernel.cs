using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Pulse;

/// <summary>
/// This kernel makes the pulse voice's samples. A pulse is a saw less a later copy of itself, so it has no offset from
/// zero at any width.
/// </summary>
[AudioThread]
internal sealed unsafe class PulseKernel<T> : VoiceKernel<T> where T : unmanaged, ILanes<T>
{
    /// <summary>The gain is 1/√3, which gives a square the power of the saw.</summary>
    private const float Gain = 0.57735027f;

    private const float PhasePerCycle = 1L << 32;
    private const int HalfCycle = int.MinValue;

    public override KernelResult Render(in GroupRun<T> run)
    {
        var group = run.Group;
        if (run.Plan >= PlanDepth.Levels)
        {
            // The offset is counted from half a cycle, since a wider pulse would not fit a signed integer.
            var width = group.RampAt(PulseRows.Width, T.FromBits(-run.TickEnd));
            var fromHalfCycle = T.FloatToBits((0.5f - width) * PhasePerCycle);
            group[PulseRows.FallOffset] = T.AddBits(fromHalfCycle, T.FromBits(HalfCycle));
        }
        if (run.Plan >= PlanDepth.Pitch)
        {
            group[PulseRows.PhaseToEdge] = LaneMath<T>.PerHalfCycle / Oscillators<T>.EdgeShare(group[Row.Cycles]);
            group[PulseRows.Purity] = Oscillators<T>.Purity(group[Row.Cycles]);
        }
        WritePulse(group, run.Wave, run.Frames);
        if (!T.IsZero(group[PulseRows.Purity]))
            BlendToFundamental(group, run.Wave, run.Frames);
        return KernelResult.WaveToMix;
    }

    private static void WritePulse(LaneGroup<T> group, T* wave, int frames)
    {
        var phase = group[Row.Phase];
        var step = group[Row.Step];
        var fallOffset = group[PulseRows.FallOffset];
        var toEdge = group[PulseRows.PhaseToEdge];
        for (var end = wave + frames; wave < end; wave++)
        {
            var laterSaw = Oscillators<T>.SawAt(T.AddBits(phase, fallOffset), toEdge);
            *wave = (Oscillators<T>.SawAt(phase, toEdge) - laterSaw) * Gain;
            phase = T.AddBits(phase, step);
        }
    }

    /// <summary>Fades the wave by its purity, and adds the fundamentals of the two saws in its place.</summary>
    private static void BlendToFundamental(LaneGroup<T> group, T* wave, int frames)
    {
        var phase = group[Row.Phase];
        var step = group[Row.Step];
        var fallOffset = group[PulseRows.FallOffset];
        var sineGain = group[PulseRows.Purity] * (Gain * Oscillators<T>.SawFundamental);
        var waveGain = 1 - group[PulseRows.Purity];
        for (var end = wave + frames; wave < end; wave++)
        {
            var fundamental = Oscillators<T>.SineAt(phase) - Oscillators<T>.SineAt(T.AddBits(phase, fallOffset));
            *wave = T.MultiplyAdd(fundamental, sineGain, *wave * waveGain);
            phase = T.AddBits(phase, step);
        }
    }
}
