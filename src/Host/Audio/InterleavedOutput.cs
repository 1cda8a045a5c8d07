using System.Diagnostics;
using LiveScales.Engine;
using LiveScales.Engine.Threading;

namespace LiveScales.Host.Audio;

/// <summary>An output that takes both channels in one buffer, has no MIDI port and reports no dropouts.</summary>
internal abstract class InterleavedOutput : MeteredOutput
{
    /// <summary>Larger requests are rendered in pieces of this size, so no buffer ever has to grow.</summary>
    protected const int MaxFrames = 8192;

    private readonly float[] left = new float[MaxFrames];
    private readonly float[] right = new float[MaxFrames];
    private DropoutDetector? detector;

    /// <summary>How late a block may be before the listener hears a gap.</summary>
    protected virtual double BufferSeconds => (double)BlockFrames / SampleRate;

    protected static double NowSeconds => (double)Stopwatch.GetTimestamp() / Stopwatch.Frequency;

    protected sealed override void StartDevice()
    {
        detector = new DropoutDetector(BufferSeconds);
        Play();
    }

    protected abstract void Play();

    [AudioThread]
    protected void Fill(Span<float> samples)
    {
        var frames = samples.Length / Stereo.Channels;
        if (BeginCallback() is { } source)
        {
            for (var done = 0; done < frames; done += MaxFrames)
                Render(source, Math.Min(MaxFrames, frames - done), samples[(done * Stereo.Channels)..]);
            if (detector!.CameLate(NowSeconds, (double)frames / SampleRate))
                CountDropout();
        }
        else
        {
            samples.Clear();
        }

        EndCallback();
    }

    [AudioThread]
    private void Render(IAudioSource source, int frames, Span<float> samples)
    {
        source.Render(left.AsSpan(0, frames), right.AsSpan(0, frames), midi: null);
        Stereo.Interleave(left.AsSpan(0, frames), right.AsSpan(0, frames), samples);
    }
}
