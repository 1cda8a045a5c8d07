using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Blocks;

/// <summary>Memory for blocks of sound, taken once so that no callback has to allocate.</summary>
internal sealed class AudioBuffer(int channels, int capacityFrames)
{
    /// <summary>The number of channels that an output has unless another is asked for.</summary>
    public const int Stereo = 2;

    public const int MostChannels = 32;

    private readonly float[] samples = new float[channels * capacityFrames];

    public int Channels => channels;

    public int CapacityFrames => capacityFrames;

    /// <summary>The whole buffer as one block.</summary>
    public AudioBlock Block => First(capacityFrames);

    /// <summary>The first frames of the buffer as one block.</summary>
    [AudioThread]
    public AudioBlock First(int frames) => new(samples, channels, frames, capacityFrames);
}
