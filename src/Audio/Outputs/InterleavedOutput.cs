using LiveScales.Audio.Timing;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;
using LiveScales.Theory;

namespace LiveScales.Audio.Outputs;

/// <summary>This kind of output takes all channels in one buffer, has no MIDI port and reports no dropouts.</summary>
internal abstract class InterleavedOutput(int channels) : MeteredOutput(channels)
{
    private readonly AudioBuffer buffer = new(channels, MaxFrames);
    private DropoutDetector? detector;

    /// <summary>A frame of the device's buffer has this many samples. Those past the output's own are silent.</summary>
    protected int DeviceChannels { get; private set; } = channels;

    /// <summary>A block may be this late before the listener hears a gap.</summary>
    protected virtual double BufferSeconds => (double)BlockFrames / SampleRate;

    protected sealed override void StartDevice()
    {
        detector = new DropoutDetector(BufferSeconds);
        Play();
    }

    protected abstract void Play();

    /// <summary>
    /// Fills every channel of the device from now on, so that the system has no cause to spread or mix the sound.
    /// </summary>
    /// <exception cref="InputException">The device has too few channels.</exception>
    protected void UseDeviceChannels(string deviceName, int count)
    {
        if (count < Channels)
            throw new InputException($"--channels is {Channels}, and the sound device '{deviceName}' has only {count}");
        DeviceChannels = count;
    }

    /// <summary>Runs one callback, which fills the device's buffer frame by frame.</summary>
    [AudioThread]
    protected void Fill(Span<float> samples)
    {
        var frames = samples.Length / DeviceChannels;
        if (BeginCallback() is { } source)
        {
            for (var done = 0; done < frames; done += MaxFrames)
                Render(source, Math.Min(MaxFrames, frames - done), samples[(done * DeviceChannels)..]);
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
        if (DeviceChannels > Channels)
            samples[..(frames * DeviceChannels)].Clear();
        for (var channel = 0; channel < Channels; channel++)
        {
            var rendered = output[channel];
            for (var frame = 0; frame < frames; frame++)
                samples[frame * DeviceChannels + channel] = rendered[frame];
        }
    }
}
