using System.Runtime.InteropServices;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Loop;

/// <summary>
/// A buffer holds a sound for the loop voice. It lives outside the managed heap, so that loading one never starts a
/// collection. Whoever made it frees it, once the engine has retired it.
/// </summary>
internal sealed unsafe class SampleBuffer(int frames, int channels, int sampleRate, SamplerSettings sampler = default)
    : IDisposable
{
    public const int Slots = 1024;

    private float* samples = (float*)NativeMemory.AllocZeroed((nuint)((long)frames * channels), sizeof(float));
    private long retiredAtFrame = long.MaxValue;

    public int Frames { [AudioThread] get; } = frames;

    /// <summary>A buffer has 1 or 2 channels.</summary>
    public int Channels { [AudioThread] get; } = channels;

    public int SampleRate { [AudioThread] get; } = sampleRate;

    /// <summary>The samples are interleaved.</summary>
    public Span<float> Samples => new(samples, Frames * Channels);

    /// <summary>From this frame on, no voice reads the buffer.</summary>
    public long RetiredAtFrame
    {
        get => Volatile.Read(ref retiredAtFrame);
        [AudioThread]
        set => Volatile.Write(ref retiredAtFrame, value);
    }

    /// <summary>Gives a view of one channel, or of the last if the buffer has too few.</summary>
    [AudioThread]
    public BufferChannel ViewOf(int channel) =>
        new(samples, Math.Min(channel, Channels - 1), Channels, Frames, SampleRate, sampler);

    public void Dispose()
    {
        NativeMemory.Free(samples);
        samples = null;
    }
}
