using LiveScales.Engine.Threading;
using NAudio.Dsp;
using NAudio.Effects;
using NAudio.Wave;

namespace LiveScales.Engine.Mixer;

/// <summary>
/// A stereo delay whose settings can be played. A change fades from the old tap to the new one, since a jump would
/// click and a slide would put the echoes out of tune.
/// </summary>
[AudioThread]
internal sealed class Echo(int sampleRate, double longestSeconds) : AudioEffect
{
    /// <summary>Each repeat is a little darker than the last.</summary>
    private const float Damping = 0.2f;

    private readonly DelayLine[] lines =
        [new((int)(longestSeconds * sampleRate)), new((int)(longestSeconds * sampleRate))];
    private readonly float[] darkened = new float[2];
    private readonly int fadeFrames = sampleRate / 20;
    private (int Frames, float Feedback) from;
    private (int Frames, float Feedback) to;
    private int fadeLeft;

    public double Seconds { get; set; }

    public float Feedback { get; set; }

    private (int Frames, float Feedback) Wanted =>
        (Math.Min((int)Math.Round(Seconds * sampleRate), lines[0].MaxDelaySamples), Feedback);

    public override void Reset()
    {
        base.Reset();
        foreach (var line in lines)
            line.Reset();
        darkened[0] = 0;
        darkened[1] = 0;
        to = Wanted;
        fadeLeft = 0;
    }

    protected override void OnConfigure(WaveFormat format) => to = Wanted;

    protected override void ProcessBlock(Span<float> buffer)
    {
        var wanted = Wanted;
        for (var at = 0; at < buffer.Length; at += 2)
        {
            if (fadeLeft == 0 && to != wanted)
            {
                from = to;
                to = wanted;
                fadeLeft = fadeFrames;
            }
            var earlier = fadeLeft > 0 ? (float)--fadeLeft / fadeFrames : 0;
            for (var side = 0; side < 2; side++)
            {
                var echo = lines[side].Read(to.Frames);
                if (earlier > 0)
                    echo = float.Lerp(echo, lines[side].Read(from.Frames), earlier);
                // Left to decay by itself, this would pass through the slow subnormal numbers.
                darkened[side] = Math.Abs(echo) > 1e-20f ? float.Lerp(echo, darkened[side], Damping) : 0;
                lines[side].Write(buffer[at + side] + darkened[side] * float.Lerp(to.Feedback, from.Feedback, earlier));
                buffer[at + side] = echo;
            }
        }
    }
}
