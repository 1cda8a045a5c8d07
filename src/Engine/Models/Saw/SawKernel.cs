using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Saw;

/// <summary>This kernel makes the saw voice's samples.</summary>
[AudioThread]
internal sealed unsafe class SawKernel<T> : VoiceKernel<T> where T : unmanaged, ILanes<T>
{
    private const float FundamentalAmplitude = Oscillators<T>.SawFundamental;

    public override KernelResult Render(in GroupRun<T> run)
    {
        var group = run.Group;
        if (run.Plan >= PlanDepth.Pitch)
        {
            group[SawRows.PhaseToEdge] = LaneMath<T>.PerHalfCycle / Oscillators<T>.EdgeShare(group[Row.Cycles]);
            group[SawRows.Purity] = Oscillators<T>.Purity(group[Row.Cycles]);
        }
        WriteSaw(group, run.Wave, run.Frames);
        if (!T.IsZero(group[SawRows.Purity]))
            Oscillators<T>.BlendToFundamental(group, SawRows.Purity, FundamentalAmplitude, run.Wave, run.Frames);
        return KernelResult.WaveToMix;
    }

    private static void WriteSaw(LaneGroup<T> group, T* wave, int frames)
    {
        var phase = group[Row.Phase];
        var step = group[Row.Step];
        var toEdge = group[SawRows.PhaseToEdge];
        for (var end = wave + frames; wave < end; wave++)
        {
            *wave = Oscillators<T>.SawAt(phase, toEdge);
            phase = T.AddBits(phase, step);
        }
    }
}
