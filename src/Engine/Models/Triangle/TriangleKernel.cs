using System.Runtime.CompilerServices;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Triangle;

/// <summary>This kernel makes the triangle voice's samples.</summary>
[AudioThread]
internal sealed unsafe class TriangleKernel<T> : VoiceKernel<T> where T : unmanaged, ILanes<T>
{
    private const float FundamentalAmplitude = 8 / (MathF.PI * MathF.PI);
    private const int QuarterCycle = 1 << 30;

    public override KernelResult Render(in GroupRun<T> run)
    {
        var group = run.Group;
        if (run.Plan >= PlanDepth.Pitch)
        {
            group[TriangleRows.CornerWidth] = Oscillators<T>.EdgeShare(group[Row.Cycles]);
            group[TriangleRows.PerCornerWidth] = 1 / group[TriangleRows.CornerWidth];
            group[TriangleRows.Purity] = Oscillators<T>.Purity(group[Row.Cycles]);
        }
        WriteTriangle(group, run.Wave, run.Frames);
        if (!T.IsZero(group[TriangleRows.Purity]))
            Oscillators<T>.BlendToFundamental(group, TriangleRows.Purity, FundamentalAmplitude, run.Wave, run.Frames);
        return KernelResult.WaveToMix;
    }

    /// <summary>Writes a triangle with rounded corners. Like a sine, it rises from zero at phase 0.</summary>
    private static void WriteTriangle(LaneGroup<T> group, T* wave, int frames)
    {
        var phaseFromPeak = T.AddBits(group[Row.Phase], T.FromBits(-QuarterCycle));
        var step = group[Row.Step];
        var width = group[TriangleRows.CornerWidth];
        var perWidth = group[TriangleRows.PerCornerWidth];
        for (var end = wave + frames; wave < end; wave++)
        {
            var position = T.BitsToFloat(phaseFromPeak) * LaneMath<T>.PerHalfCycle;
            var fromPeak = T.Max(position, 0 - position);
            var fromTrough = 1 - fromPeak;
            var rounding = Rounding(fromTrough * perWidth) - Rounding(fromPeak * perWidth);
            *wave = T.MultiplyAdd(rounding, width + width, fromTrough - fromPeak);
            phaseFromPeak = T.AddBits(phaseFromPeak, step);
        }
    }

    /// <summary>
    /// Gives how far a rounded corner lies from a sharp one, at a distance from it in corner widths. The polynomial is
    /// the integral of the edge of <see cref="Oscillators{T}.SawAt"/>, so it has the same band limit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Rounding(T distance)
    {
        var t = T.Min(distance, 1);
        var square = t * t;
        var corner = T.MultiplyAdd(square, 0.270708404f, -1.67070384f);
        corner = T.MultiplyAdd(corner, square, 4.55590745f);
        corner = T.MultiplyAdd(corner, square, -7.19228099f);
        corner = T.MultiplyAdd(corner, square, 7.21805368f);
        corner = T.MultiplyAdd(corner, square, -4.8088685f);
        corner = T.MultiplyAdd(corner, square, 2.58242687f);
        corner = T.MultiplyAdd(corner, square, 0.0447569173f);
        return corner - t;
    }
}
