using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Loop;

/// <summary>This kernel makes the loop voice's samples a lane at a time, since reading does not suit SIMD.</summary>
[AudioThread]
internal sealed class LoopKernel<T> : VoiceKernel<T> where T : unmanaged, ILanes<T>
{
    public override KernelResult Render(in GroupRun<T> run)
    {
        var samples = run.Samples;
        samples.Clear();
        var voices = run.Voices;
        for (var lane = 0; lane < voices.Length; lane++)
            Play(voices[lane], samples[lane..]);
        return KernelResult.WaveToMix;
    }

    private static void Play(ModelVoice voice, Span<float> samples)
    {
        ref var player = ref LoopModel.PlayerOf(voice);
        if (!player.Source.Exists)
            return;
        var rate = voice.Settings[LoopParameters.Rate];
        var rootHz = voice.Settings[LoopParameters.RootFreq];
        if (rootHz > 0)
            rate *= voice.Lane.Cycles * player.Source.SampleRate / rootHz;
        for (var i = 0; i < samples.Length; i += T.Count)
            samples[i] = player.NextSample(rate);
        if (player.IsDone && voice.Phase < VoicePhase.Fading)
            voice.RequestUpdate(Tick.End(voice.Now));
    }
}
