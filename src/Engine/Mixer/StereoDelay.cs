using LiveScales.Engine.Blocks;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using NAudio.Dsp;
using NAudio.Effects;
using NAudio.Wave;

namespace LiveScales.Engine.Mixer;

/// <summary>
/// This stereo delay has settings that can be played. A change fades from the old tap to the new one, since a jump
/// would click and a slide would put the echoes out of tune.
/// </summary>
[AudioThread]
internal sealed class StereoDelay(int sampleRate, DelaySettings settings) : AudioEffect
{
    /// <summary>Each repeat is a little darker than the last.</summary>
    private const float Damping = 0.2f;

    private readonly DelayLine[] lines =
    [
        new((int)(DelaySettings.LongestSeconds * sampleRate)),
        new((int)(DelaySettings.LongestSeconds * sampleRate)),
    ];

    private readonly float[] darkened = new float[AudioBuffer.Stereo];
    private readonly int fadeFrames = sampleRate / 20;
    private Tap oldTap;
    private Tap tap;
    private int fadeFramesLeft;

    public DelaySettings Settings { get; set; } = settings;

    private Tap WantedTap
    {
        get
        {
            var frames = (int)Math.Round(Settings.Seconds * sampleRate);
            return new Tap(Math.Min(frames, lines[0].MaxDelaySamples), (float)Settings.Feedback);
        }
    }

    public override void Reset()
    {
        base.Reset();
        foreach (var line in lines)
            line.Reset();
        darkened.AsSpan().Clear();
        tap = WantedTap;
        fadeFramesLeft = 0;
    }

    protected override void OnConfigure(WaveFormat format) => tap = WantedTap;

    protected override void ProcessBlock(Span<float> buffer)
    {
        var wanted = WantedTap;
        for (var at = 0; at < buffer.Length; at += lines.Length)
        {
            if (fadeFramesLeft == 0 && (tap.Frames != wanted.Frames || tap.Feedback != wanted.Feedback))
            {
                oldTap = tap;
                tap = wanted;
                fadeFramesLeft = fadeFrames;
            }
            var oldShare = 0f;
            if (fadeFramesLeft > 0)
            {
                fadeFramesLeft--;
                oldShare = (float)fadeFramesLeft / fadeFrames;
            }
            var feedback = float.Lerp(tap.Feedback, oldTap.Feedback, oldShare);
            for (var channel = 0; channel < lines.Length; channel++)
            {
                var line = lines[channel];
                var echo = line.Read(tap.Frames);
                if (oldShare > 0)
                    echo = float.Lerp(echo, line.Read(oldTap.Frames), oldShare);
                // Left to decay by itself, this would pass through the slow subnormal numbers.
                darkened[channel] = Math.Abs(echo) > 1e-20f ? float.Lerp(echo, darkened[channel], Damping) : 0;
                line.Write(buffer[at + channel] + darkened[channel] * feedback);
                buffer[at + channel] = echo;
            }
        }
    }

    [AudioThread]
    private readonly record struct Tap(int Frames, float Feedback);
}
