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

    /// <summary>Gives the speed at a <c>rate</c> of 1.</summary>
    private static double FramesPerSample(ModelVoice voice, in BufferChannel source)
    {
        if (voice.Settings[LoopParameters.OwnSpeed] != 0)
            return (double)source.SampleRate / voice.Clock.SampleRate;

        var givenHz = voice.Settings[LoopParameters.RootFreq];
        var rootHz = givenHz > 0 ? givenHz : source.Sampler.RootHz;
        return rootHz > 0 ? voice.Lane.Cycles * source.SampleRate / rootHz : 1;
    }

    private static void Play(ModelVoice voice, Span<float> samples)
    {
        ref var player = ref LoopModel.PlayerOf(voice);
        if (!player.Source.Exists)
            return;
        var rate = voice.Settings[LoopParameters.Rate] * FramesPerSample(voice, player.Source);
        for (var i = 0; i < samples.Length; i += T.Count)
            samples[i] = player.NextSample(rate);
        if (player.IsDone && voice.Phase < VoicePhase.Fading)
            voice.RequestUpdate(Tick.End(voice.Now));
    }
}
