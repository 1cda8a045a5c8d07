using System.Runtime.InteropServices;

namespace LiveScales.Engine.Models.Loop;

/// <summary>
/// A sound for the loop voice. It lives outside the managed heap, so that loading one never starts a collection.
/// Whoever made it frees it, once the engine has retired it.
/// </summary>
internal sealed unsafe class SampleBuffer(int frames, int channels, int sampleRate) : IDisposable
{
    public const int Slots = 1024;

    private float* samples = (float*)NativeMemory.AllocZeroed((nuint)((long)frames * channels), sizeof(float));
    private long retiredAtFrame = long.MaxValue;

    public int Frames { get; } = frames;

    /// <summary>1 or 2.</summary>
    public int Channels { get; } = channels;

    public int SampleRate { get; } = sampleRate;

    /// <summary>Interleaved.</summary>
    public Span<float> Samples => new(samples, Frames * Channels);

    /// <summary>From this frame on no voice reads it.</summary>
    public long RetiredAtFrame
    {
        get => Volatile.Read(ref retiredAtFrame);
        set => Volatile.Write(ref retiredAtFrame, value);
    }

    public float this[long frame, int channel] => samples[Math.Clamp(frame, 0, Frames - 1) * Channels + channel];

    public void Dispose()
    {
        NativeMemory.Free(samples);
        samples = null;
    }
}
