using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;

namespace LiveScales.Audio.Recording;

/// <summary>These methods use a block as a ring, in which frames are counted from the start of a take.</summary>
internal static class BlockRing
{
    /// <summary>Copies a block, which has as many channels as the ring and no more frames, into the ring.</summary>
    [AudioThread]
    public static void Write(AudioBlock ring, long firstFrame, AudioBlock block)
    {
        var start = (int)(firstFrame % ring.Frames);
        var beforeWrap = Math.Min(block.Frames, ring.Frames - start);
        for (var channel = 0; channel < ring.Channels; channel++)
        {
            block[channel][..beforeWrap].CopyTo(ring[channel][start..]);
            block[channel][beforeWrap..].CopyTo(ring[channel]);
        }
    }

    /// <summary>Gives the frames from one up to another, or as many of them as lie before the ring wraps.</summary>
    public static AudioBlock Read(AudioBlock ring, long firstFrame, long endFrame)
    {
        var start = (int)(firstFrame % ring.Frames);
        return ring.Slice(start, (int)Math.Min(endFrame - firstFrame, ring.Frames - start));
    }
}
