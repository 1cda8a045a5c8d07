using LiveScales.Engine.Blocks;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;
using NAudio.Effects;
using NAudio.Wave;

namespace LiveScales.Engine.Mixer;

/// <summary>A send effect runs only while it is fed or ringing, so it costs nothing when it is not used.</summary>
[AudioThread]
internal sealed class SendEffect
{
    private const int Channels = AudioBuffer.Stereo;

    /// <summary>A tail counts as over when it is 120 dB down.</summary>
    private const float Inaudible = 1e-6f;

    private readonly AudioEffect effect;
    private readonly float[] interleaved = new float[Channels * Tick.Frames];
    private readonly int fadeFrames;
    private readonly long gapFrames;
    private long lastHeardFrame = long.MinValue / 2;
    private int fadeFramesLeft;

    /// <param name="effect">The effect, which this configures.</param>
    /// <param name="sampleRate">The sample rate in Hz.</param>
    /// <param name="gapSeconds">The longest that the effect can fall silent and then be heard again.</param>
    public SendEffect(AudioEffect effect, int sampleRate, double gapSeconds)
    {
        this.effect = effect;
        fadeFrames = sampleRate / 50;
        gapFrames = (long)(gapSeconds * sampleRate);
        effect.Mix = 1;
        effect.Configure(WaveFormat.CreateIeeeFloatWaveFormat(sampleRate, Channels));
        // The effect sizes a buffer of its own on first use, which must not be in a callback.
        effect.Process(interleaved);
        effect.Reset();
    }

    public bool IsRinging(long now) => Tick.Start(now) <= lastHeardFrame + gapFrames;

    /// <summary>Fades what is ringing, and then forgets it.</summary>
    public void Silence(long now)
    {
        if (fadeFramesLeft == 0 && IsRinging(now))
            fadeFramesLeft = fadeFrames;
    }

    /// <summary>Adds the effect of a bus to a stereo block of at most a tick.</summary>
    public void Process(long now, Bus input, AudioBlock output)
    {
        if (!input.IsUsed && !IsRinging(now))
            return;
        var done = 0;
        while (done < output.Frames)
        {
            // A fade's last frame ends a piece, so that the effect is reset at the same frame with any block size.
            var frames = output.Frames - done;
            if (fadeFramesLeft > 0)
                frames = Math.Min(frames, fadeFramesLeft);
            var samples = interleaved.AsSpan(0, Channels * frames);
            if (input.IsUsed)
                ReadFinite(input.First(output.Frames).Slice(done, frames), samples);
            else
                samples.Clear();
            effect.Process(samples);
            if (input.IsUsed || IsAudible(samples))
                lastHeardFrame = Tick.End(now);
            AddTo(output.Slice(done, frames), samples);
            AdvanceFade(frames);
            done += frames;
        }
    }

    /// <summary>Leaves out any value that is not finite, which would circle in the effect for ever.</summary>
    private static void ReadFinite(AudioBlock input, Span<float> samples)
    {
        input.Interleave(samples);
        foreach (ref var sample in samples)
        {
            if (float.IsNaN(sample) || Math.Abs(sample) >= 1e9f)
                sample = 0;
        }
    }

    private static bool IsAudible(ReadOnlySpan<float> samples)
    {
        for (var i = 0; i < samples.Length; i += Channels)
        {
            if (Math.Abs(samples[i]) + Math.Abs(samples[i + 1]) > Inaudible)
                return true;
        }
        return false;
    }

    private void AddTo(AudioBlock output, ReadOnlySpan<float> samples)
    {
        for (var channel = 0; channel < Channels; channel++)
        {
            var destination = output[channel];
            for (var i = 0; i < destination.Length; i++)
            {
                var gain = fadeFramesLeft > 0 ? (float)(fadeFramesLeft - i - 1) / fadeFrames : 1;
                destination[i] += gain * samples[Channels * i + channel];
            }
        }
    }

    private void AdvanceFade(int frames)
    {
        if (fadeFramesLeft == 0)
            return;
        fadeFramesLeft -= frames;
        if (fadeFramesLeft == 0)
            effect.Reset();
    }
}
