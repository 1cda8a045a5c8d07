using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;
using LiveScales.Protocol.Pipe;

namespace LiveScales.Live.Callback;

/// <summary>
/// Keeps the latest output for the scope. The audio thread overwrites it without ever waiting for the reader, and only
/// while someone has looked lately.
/// </summary>
/// <param name="lingerFrames">How long it goes on filling after a look.</param>
internal sealed class RecentSamples(int lingerFrames)
{
    /// <summary>
    /// The ring holds so much more than is ever read that the writer cannot come round during a copy.
    /// </summary>
    private const int Capacity = 4 * SnapshotRequest.MostFrames;

    /// <summary>The scope shows the main pair of channels. A mono output fills both.</summary>
    private readonly AudioBuffer ring = new(AudioBuffer.Stereo, Capacity);
    private int framesWanted;
    private long written;
    private long unbrokenFrom;

    [AudioThread]
    public void Write(AudioBlock block)
    {
        if (Volatile.Read(ref framesWanted) <= 0)
        {
            Volatile.Write(ref unbrokenFrom, written);
            return;
        }
        Interlocked.Add(ref framesWanted, -block.Frames);
        for (var channel = 0; channel < ring.Channels; channel++)
        {
            var source = block[Math.Min(channel, block.Channels - 1)];
            var destination = ring.Block[channel];
            for (var i = 0; i < source.Length; i++)
                destination[(int)((written + i) % Capacity)] = source[i];
        }
        Volatile.Write(ref written, written + block.Frames);
    }

    /// <summary>Copies the latest samples of one side, and asks for more to be kept.</summary>
    /// <returns>False until it has been filling for long enough.</returns>
    public bool TryRead(StereoSide side, Span<float> latest)
    {
        Volatile.Write(ref framesWanted, lingerFrames + latest.Length);
        var first = Volatile.Read(ref written) - latest.Length;
        if (first < Volatile.Read(ref unbrokenFrom))
            return false;
        var samples = ring.Block;
        for (var i = 0; i < latest.Length; i++)
        {
            var frame = (int)((first + i) % Capacity);
            latest[i] = side.Pick(samples[0][frame], samples[1][frame]);
        }
        return true;
    }
}
