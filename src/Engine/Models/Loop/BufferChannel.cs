using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Loop;

/// <summary>
/// This is a view of one channel of a <see cref="SampleBuffer"/>. It holds no reference, so it can live in a lane. The
/// default is a view of nothing.
/// </summary>
[AudioThread]
internal readonly unsafe struct BufferChannel(
    float* samples, int channel, int channels, int frames, int sampleRate, SamplerSettings sampler)
{
    private readonly float* samples = samples;

    public bool Exists => samples is not null;

    public int Frames => frames;

    public int SampleRate => sampleRate;

    public SamplerSettings Sampler => sampler;

    /// <summary>A frame beyond either end reads as the frame at that end.</summary>
    public float this[long frame] => samples[Math.Clamp(frame, 0, frames - 1) * channels + channel];

    public bool IsOf(SampleBuffer buffer) => Exists && samples == buffer.ViewOf(0).samples;
}
