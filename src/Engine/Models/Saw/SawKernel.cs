using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Saw;

/// <summary>This kernel makes the saw voice's samples.</summary>
[AudioThread]
internal sealed unsafe class SawKernel<T> : VoiceKernel<T> where T : unmanaged, ILanes<T>
{
    private const float FundamentalAmplitude = 2 / MathF.PI;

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

    /// <summary>
    /// Writes a falling ramp with a smooth edge. The edge is the step response of a low-pass filter, fitted by least
    /// squares to be flat to 0.2 cycles a sample and 63 dB down from 0.55.
    /// </summary>
    private static void WriteSaw(LaneGroup<T> group, T* wave, int frames)
    {
        var phase = group[Row.Phase];
        var step = group[Row.Step];
        var toEdge = group[SawRows.PhaseToEdge];
        for (var end = wave + frames; wave < end; wave++)
        {
            var position = T.BitsToFloat(phase);
            var t = T.Min(T.Max(position * toEdge, -1), 1);
            var square = t * t;
            var edge = T.MultiplyAdd(square, 3.78991765f, -20.0484461f);
            edge = T.MultiplyAdd(edge, square, 45.5590745f);
            edge = T.MultiplyAdd(edge, square, -57.5382479f);
            edge = T.MultiplyAdd(edge, square, 43.3083221f);
            edge = T.MultiplyAdd(edge, square, -19.235474f);
            edge = T.MultiplyAdd(edge, square, 5.16485375f);
            *wave = edge * t - position * LaneMath<T>.PerHalfCycle;
            phase = T.AddBits(phase, step);
        }
    }
}
