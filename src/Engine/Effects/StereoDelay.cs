using LiveScales.Engine.Blocks;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Theory.Timing;
using NAudio.Dsp;

namespace LiveScales.Engine.Effects;

/// <summary>
/// This stereo delay has settings that can be played. A change fades from the old tap to the new one, since a jump
/// would click and a slide would put the echoes out of tune.
/// </summary>
[AudioThread]
internal sealed class StereoDelay : IEffect
{
    /// <summary>Each repeat is a little darker than the last.</summary>
    private const float Damping = 0.2f;

    private readonly int sampleRate;
    private readonly DelayLine[] lines;
    private readonly float[] darkened = new float[AudioBuffer.Stereo];
    private readonly int fadeFrames;
    private Tap oldTap;
    private Tap tap;
    private int fadeFramesLeft;

    public StereoDelay(int sampleRate, DelaySettings settings)
    {
        this.sampleRate = sampleRate;
        var lineFrames = (int)(DelaySettings.LineSeconds * sampleRate);
        lines = [new(lineFrames), new(lineFrames)];
        fadeFrames = sampleRate / 20;
        Settings = settings;
        tap = WantedTap;
    }

    public DelaySettings Settings { get; set; }

    public double BeatsPerSecond { get; set; } = new ClockState().Line.Tempo;

    private Tap WantedTap
    {
        get
        {
            var frames = (int)Math.Round(Settings.SecondsAt(BeatsPerSecond) * sampleRate);
            return new Tap(Math.Min(frames, lines[0].MaxDelaySamples), (float)Settings.Feedback);
        }
    }

    public void Reset()
    {
        foreach (var line in lines)
            line.Reset();
        darkened.AsSpan().Clear();
        tap = WantedTap;
        fadeFramesLeft = 0;
    }

    public void Process(long now, AudioBlock block)
    {
        var wanted = WantedTap;
        for (var frame = 0; frame < block.Frames; frame++)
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
                line.Write(block[channel][frame] + darkened[channel] * feedback);
                block[channel][frame] = echo;
            }
        }
    }

    [AudioThread]
    private readonly record struct Tap(int Frames, float Feedback);
}
