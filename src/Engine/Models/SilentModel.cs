using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models;

/// <summary>The silent model holds the lanes of notes that go only to MIDI out, whose envelopes still run.</summary>
internal sealed class SilentModel() : VoiceModel(LaneLayout.SharedRowsOnly)
{
    public override VoiceKernel<T> CreateKernel<T>(int sampleRate) => new SilentKernel<T>();

    [AudioThread]
    private sealed class SilentKernel<T> : VoiceKernel<T> where T : unmanaged, ILanes<T>
    {
        public override KernelResult Render(in GroupRun<T> run) => KernelResult.NothingToMix;
    }
}
