using System.Numerics;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>
/// A probe is one stereo sample of one voice's output, kept in its lane so that its level can be measured. The grid
/// says which frames are probed: one in each stride, counted from frame 0, whatever the size of the blocks.
/// </summary>
[AudioThread]
internal readonly struct ProbeGrid(int sampleRate)
{
    /// <summary>A lane keeps this many probes, which make a round of about 5 ms.</summary>
    public const int ProbesPerRound = 8;

    private const int LeastProbesPerSecond = 1300;

    private readonly int strideBits = BitOperations.Log2((uint)(sampleRate / LeastProbesPerSecond));

    /// <summary>A round lasts this many frames, which is a whole number of ticks at every sample rate.</summary>
    public int RoundFrames => ProbesPerRound << strideBits;

    /// <summary>Gives the row of a probe's left sample. The right one is in the next row.</summary>
    public static Row RowOf(long probe) => Row.Probes + 2 * (int)(probe % ProbesPerRound);

    /// <summary>Gives the number of the probe whose stride holds a frame.</summary>
    public long ProbeNear(long frame) => frame >> strideBits;

    /// <summary>Gives a probe's frame. Its place in the stride is scrambled, so that no pitch keeps step.</summary>
    public long FrameOf(long probe) => (probe << strideBits) + (long)(SplitMix.At(probe) >> (64 - strideBits));
}
