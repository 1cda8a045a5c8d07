using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;
using NAudio.Effects;
using NAudio.Wave;

namespace LiveScales.Engine.Mixer;

/// <summary>
/// An effect that voices send to. It runs only while it is fed or ringing, so it costs nothing when off.
/// </summary>
[AudioThread]
internal sealed class Send
{
    /// <summary>120 dB down.</summary>
    private const float Inaudible = 1e-6f;

    private readonly AudioEffect effect;
    private readonly float[] interleaved = new float[2 * Tick.Frames];
    private readonly int fadeFrames;
    private long lastHeard = long.MinValue / 2;
    private int fadeLeft;

    public Send(AudioEffect effect, int sampleRate)
    {
        this.effect = effect;
        fadeFrames = sampleRate / 50;
        effect.Mix = 1;
        effect.Configure(WaveFormat.CreateIeeeFloatWaveFormat(sampleRate, 2));
        // The effect sizes a buffer of its own on first use, which must not be in a callback.
        effect.Process(interleaved);
        effect.Reset();
    }

    /// <summary>The longest that it can fall silent and then be heard again.</summary>
    public long GapFrames { get; init; }

    public bool IsRinging(long now) => Tick.Start(now) <= lastHeard + GapFrames;

    /// <summary>Fades what is ringing, and then forgets it.</summary>
    public void Silence(long now) => fadeLeft = fadeLeft == 0 && IsRinging(now) ? fadeFrames : fadeLeft;

    /// <summary>Adds the effect of <paramref name="input"/> to <paramref name="output"/>.</summary>
    public void Process(long now, Bus input, Bus output, int frames)
    {
        if (!input.IsUsed && !IsRinging(now))
            return;
        for (var done = 0; done < frames;)
        {
            var count = fadeLeft > 0 ? Math.Min(fadeLeft, frames - done) : frames - done;
            var block = interleaved.AsSpan(0, 2 * count);
            for (var i = 0; i < count; i++)
                (block[2 * i], block[2 * i + 1]) = input.IsUsed
                    ? (Tame(input.Left[done + i]), Tame(input.Right[done + i]))
                    : (0, 0);
            effect.Process(block);
            for (var i = 0; i < count; i++, done++)
            {
                var gain = fadeLeft > 0 ? (float)(fadeLeft - i - 1) / fadeFrames : 1;
                output.Left[done] += gain * block[2 * i];
                output.Right[done] += gain * block[2 * i + 1];
                if (input.IsUsed || Math.Abs(block[2 * i]) + Math.Abs(block[2 * i + 1]) > Inaudible)
                    lastHeard = Tick.End(now);
            }
            if (fadeLeft > 0 && (fadeLeft -= count) == 0)
                effect.Reset();
        }
    }

    /// <summary>A value that is not finite would circle in the effect for ever.</summary>
    private static float Tame(float sample) => Math.Abs(sample) < 1e9f ? sample : 0;
}
