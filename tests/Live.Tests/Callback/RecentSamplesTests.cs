using LiveScales.Engine.Blocks;
using LiveScales.Live.Callback;
using LiveScales.Protocol.Pipe;

namespace LiveScales.Live.Tests.Callback;

public class RecentSamplesTests
{
    [Fact]
    public void The_ring_fills_only_while_it_is_read_and_never_gives_stale_samples()
    {
        var ring = new RecentSamples(1000);
        var latest = new float[4];
        var silence = new AudioBuffer(AudioBuffer.Stereo, 2000).Block;
        ring.Write(StereoBlock([1, 2, 3, 4], [0, 0, 0, 0]));
        Assert.False(ring.TryRead(StereoSide.Left, latest));
        ring.Write(StereoBlock([1, 2, 3, 4, 5], [1, 0, 1, 0, 1]));
        Assert.True(ring.TryRead(StereoSide.Both, latest));
        Assert.Equal([1, 2, 2, 3], latest);
        ring.Write(silence);
        ring.Write(silence);
        Assert.False(ring.TryRead(StereoSide.Left, latest));
    }

    private static AudioBlock StereoBlock(float[] left, float[] right) =>
        new((float[])[.. left, .. right], AudioBuffer.Stereo, left.Length, left.Length);
}
