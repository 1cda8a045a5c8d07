using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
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

    /// <summary>Gives some of the frames. A block that has no channels stays as it is.</summary>
    public AudioBlock Slice(int firstFrame, int frames) =>
        Channels == 0 ? this : new(samples[firstFrame..], Channels, frames, channelStride);

    /// <summary>Gives two of the channels as a stereo block. Pair n is channels 2n and 2n + 1.</summary>
    public AudioBlock Pair(int pair) => StereoFrom(2 * pair);

    /// <summary>Gives any channel and the next as a stereo block.</summary>
    public AudioBlock StereoFrom(int channel) => new(samples[(channel * channelStride)..], 2, Frames, channelStride);

    /// <summary>Adds the samples to those of a block that has at least as many channels.</summary>
    public void AddTo(AudioBlock destination)
    {
        for (var channel = 0; channel < Channels; channel++)
        {
            var source = this[channel];
            var sums = destination[channel];
            var sourceVectors = MemoryMarshal.Cast<float, Vector<float>>(source);
            var sumVectors = MemoryMarshal.Cast<float, Vector<float>>(sums);
            for (var index = 0; index < sourceVectors.Length; index++)
                sumVectors[index] += sourceVectors[index];

            for (var frame = sourceVectors.Length * Vector<float>.Count; frame < Frames; frame++)
                sums[frame] += source[frame];
        }
    }

    /// <summary>Gives the loudest sample of any channel.</summary>
    public float Peak()
    {
        var peaks = Vector128<float>.Zero;
        for (var channel = 0; channel < Channels; channel++)
        {
            var source = this[channel];
            foreach (var four in MemoryMarshal.Cast<float, Vector128<float>>(source))
                peaks = Vector128.MaxNative(peaks, Vector128.Abs(four));

            foreach (var sample in source[(Frames & ~3)..])
                peaks = Vector128.MaxNative(peaks, Vector128.Create(Math.Abs(sample)));
        }

        return float.MaxNative(float.MaxNative(peaks[0], peaks[1]), float.MaxNative(peaks[2], peaks[3]));
    }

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
