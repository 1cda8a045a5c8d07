using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Sine;

/// <summary>This kernel makes the sine voice's samples.</summary>
[AudioThread]
internal sealed unsafe class SineKernel<T> : VoiceKernel<T> where T : unmanaged, ILanes<T>
{
    public override KernelResult Render(in GroupRun<T> run)
    {
        var phase = run.Group[Row.Phase];
        var step = run.Group[Row.Step];
        var end = run.Wave + run.Frames;
        for (var wave = run.Wave; wave < end; wave++)
        {
            *wave = Oscillators<T>.SineAt(phase);
            phase = T.AddBits(phase, step);
        }
        return KernelResult.WaveToMix;
    }
}
