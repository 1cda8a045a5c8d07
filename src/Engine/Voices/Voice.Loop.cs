using LiveScales.Engine.Dsp;
using LiveScales.Engine.Models.Loop;
using static LiveScales.Engine.Models.Formant.FormantParameters;
using static LiveScales.Engine.Models.Loop.LoopParameters;
using static LiveScales.Engine.Parameters.CommonParameters;

namespace LiveScales.Engine.Voices;

// Reading a buffer does not suit SIMD, so the loop voice writes its own samples into its lane.
internal sealed partial class Voice
{
    private LoopPlayer loop;

    public SampleBuffer? Playing => loop.Buffer;

    /// <summary>Writes every <paramref name="stride"/>th float of <paramref name="samples"/>.</summary>
    public void PlayLoop(Span<float> samples, int stride)
    {
        var rate = settings[Rate];
        if (settings[RootFreq] > 0 && loop.Buffer is { } buffer)
            rate *= Lane.Cycles * buffer.SampleRate / settings[RootFreq];
        for (var i = 0; i < samples.Length; i += stride)
            samples[i] = loop.Next(rate);
        if (loop.IsDone && Phase < VoicePhase.Fading)
            stage.NextWake = Math.Min(stage.NextWake, WakeAt = Tick.End(stage.Now));
    }

    /// <summary>A note that is already fading must not take up a buffer that may be on its way out.</summary>
    private void BeginLoop() =>
        loop.Begin(kind == VoiceKind.Loop && Phase < VoicePhase.Fading
            ? stage.Buffers[(int)settings[LoopParameters.Buffer]] : null, UnisonMember.Channel, settings);
}
