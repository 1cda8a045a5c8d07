using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Blocks;

/// <summary>
/// Some frames of sound on any number of channels. It is a view of memory that an <see cref="AudioBuffer"/> owns, in
/// which each channel's samples lie together.
/// </summary>
[AudioThread]
internal readonly ref struct AudioBlock
{
    private readonly Span<float> samples;
    private readonly int channelStride;

    /// <param name="samples">Begins with the first frame of the first channel.</param>
    /// <param name="channels">How many channels the block has.</param>
    /// <param name="frames">How many samples each channel has.</param>
    /// <param name="channelStride">How far each channel's first sample lies after that of the channel before.</param>
    public AudioBlock(Span<float> samples, int channels, int frames, int channelStride)
    {
        this.samples = samples;
        this.channelStride = channelStride;
        Channels = channels;
        Frames = frames;
    }

    public int Channels { get; }

    public int Frames { get; }

    /// <summary>The samples of one channel. Channels are counted from 0.</summary>
    public Span<float> this[int channel] => samples.Slice(channel * channelStride, Frames);

    public AudioBlock Slice(int firstFrame, int frames) => new(samples[firstFrame..], Channels, frames, channelStride);

    public void Clear()
    {
        for (var channel = 0; channel < Channels; channel++)
            this[channel].Clear();
    }

    /// <summary>Writes the samples frame by frame, which is the order that devices and files use.</summary>
    public void Interleave(Span<float> destination)
    {
        for (var channel = 0; channel < Channels; channel++)
        {
            var source = this[channel];
            for (var frame = 0; frame < Frames; frame++)
                destination[frame * Channels + channel] = source[frame];
        }
    }
}
