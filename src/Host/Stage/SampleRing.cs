using LiveScales.Engine;
using LiveScales.Engine.Threading;

namespace LiveScales.Host.Stage;

/// <summary>
/// The latest output, for the scope. The audio thread overwrites it without ever waiting for the reader, and only
/// while someone has looked lately.
/// </summary>
/// <param name="lingerFrames">How long it goes on filling after a look.</param>
internal sealed class SampleRing(int lingerFrames)
{
    /// <summary>So much more than is ever read that the writer cannot come round during a copy.</summary>
    private const int Capacity = 4 * Spectrum.LargestSize;

    private readonly float[] left = new float[Capacity];
    private readonly float[] right = new float[Capacity];
    private int framesWanted;
    private long written;
    private long unbrokenFrom;

    [AudioThread]
    public void Write(ReadOnlySpan<float> leftBlock, ReadOnlySpan<float> rightBlock)
    {
        if (Volatile.Read(ref framesWanted) <= 0)
        {
            Volatile.Write(ref unbrokenFrom, written);
            return;
        }
        Interlocked.Add(ref framesWanted, -leftBlock.Length);
        for (var i = 0; i < leftBlock.Length; i++)
        {
            left[(written + i) % Capacity] = leftBlock[i];
            right[(written + i) % Capacity] = rightBlock[i];
        }
        Volatile.Write(ref written, written + leftBlock.Length);
    }

    /// <returns>False until it has been filling for long enough.</returns>
    public bool TryRead(Channel channel, Span<float> latest)
    {
        Volatile.Write(ref framesWanted, lingerFrames + latest.Length);
        var first = Volatile.Read(ref written) - latest.Length;
        if (first < Volatile.Read(ref unbrokenFrom))
            return false;
        for (var i = 0; i < latest.Length; i++)
            latest[i] = channel.Of(left[(first + i) % Capacity], right[(first + i) % Capacity]);
        return true;
    }
}
