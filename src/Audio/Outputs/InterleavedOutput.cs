using LiveScales.Audio.Timing;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;

namespace LiveScales.Audio.Outputs;

/// <summary>This kind of output takes all channels in one buffer, has no MIDI port and reports no dropouts.</summary>
internal abstract class InterleavedOutput(int channels) : MeteredOutput(channels)
{
    private readonly AudioBuffer buffer = new(channels, MaxFrames);
    private DropoutDetector? detector;

    /// <summary>A block may be this late before the listener hears a gap.</summary>
    protected virtual double BufferSeconds => (double)BlockFrames / SampleRate;

    protected sealed override void StartDevice()
    {
        detector = new DropoutDetector(BufferSeconds);
        Play();
    }

    protected abstract void Play();

    /// <summary>Runs one callback, which fills the device's buffer frame by frame.</summary>
    [AudioThread]
    protected void Fill(Span<float> samples)
    {
        var frames = samples.Length / Channels;
        if (BeginCallback() is { } source)
        {
            for (var done = 0; done < frames; done += MaxFrames)
                Render(source, Math.Min(MaxFrames, frames - done), samples[(done * Channels)..]);
            if (detector!.ObserveBlock(NowSeconds, (double)frames / SampleRate))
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
        var output = buffer.First(frames);
        source.Render(new CallbackBlock { Output = output, StartSeconds = NowSeconds });
        output.Interleave(samples);
    }
}
