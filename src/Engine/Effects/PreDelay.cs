using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using NAudio.Dsp;

namespace LiveScales.Engine.Effects;

/// <summary>The pre-delay holds a sound back. It fades between two times, since a slide would bend the pitch.</summary>
[AudioThread]
internal sealed class PreDelay(int sampleRate)
{
    private readonly DelayLine line = new(TapFor(ReverbSettings.LongestPreDelaySeconds, sampleRate));
    private int oldTap;
    private int tap;

    public void Change(double seconds)
    {
        oldTap = tap;
        tap = TapFor(seconds, sampleRate);
    }

    public void Reset() => line.Reset();

    /// <summary>Delays one sample, with a share of the time from before the last change.</summary>
    public float Process(float input, float oldShare)
    {
        line.Write(input);
        return oldShare > 0 ? float.Lerp(line.Read(tap), line.Read(oldTap), oldShare) : line.Read(tap);
    }

    /// <summary>Gives where a time is read in the line. The sample that has just been written is at 1.</summary>
    private static int TapFor(double seconds, int sampleRate) => 1 + (int)Math.Round(seconds * sampleRate);
}
