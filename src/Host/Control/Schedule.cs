namespace LiveScales.Host.Control;

/// <summary>
/// Messages waiting for their time, in fixed memory. They wait as messages rather than as commands so that each is
/// checked against, and builds on, the tuning of the moment when it is due.
/// </summary>
internal sealed class Schedule
{
    public const int LargestMessageBytes = 1 << 17;

    private const int ChunkBytes = 128;
    private const int None = -1;

    private readonly byte[] memory;
    private readonly int[] nextChunk;
    private readonly PriorityQueue<Entry, Turn> waiting;
    private int firstFree;
    private int freeChunks;
    private long added;

    public Schedule(int chunks)
    {
        memory = new byte[chunks * ChunkBytes];
        nextChunk = new int[chunks];
        waiting = new(chunks);
        Clear();
    }

    public int Count => waiting.Count;

    public double NextSeconds => waiting.TryPeek(out _, out var turn) ? turn.Seconds : double.PositiveInfinity;

    /// <summary>No message is due later than this.</summary>
    public double LatestSeconds { get; private set; }

    /// <param name="message">It is copied.</param>
    /// <param name="origin">Comes back with it.</param>
    /// <param name="seconds">Its place in the order; among equals, the first added is first.</param>
    /// <param name="endsNotes">It may use the last quarter of the memory, which is kept for releases.</param>
    public bool TryAdd(ReadOnlySpan<byte> message, in Origin origin, double seconds, bool endsNotes)
    {
        var chunks = (message.Length + ChunkBytes - 1) / ChunkBytes;
        if (freeChunks - chunks < (endsNotes ? 0 : nextChunk.Length / 4))
            return false;
        waiting.Enqueue(new Entry(origin, firstFree, message.Length), new Turn(seconds, added++));
        for (var at = 0; at < message.Length; at += ChunkBytes, firstFree = nextChunk[firstFree])
            message[at..Math.Min(at + ChunkBytes, message.Length)].CopyTo(memory.AsSpan(firstFree * ChunkBytes));
        freeChunks -= chunks;
        LatestSeconds = Math.Max(LatestSeconds, seconds);
        return true;
    }

    /// <summary>Copies out the next message. There must be one.</summary>
    public Span<byte> Take(Span<byte> buffer, out Origin origin)
    {
        (origin, var chunk, var length) = waiting.Dequeue();
        for (var at = 0; at < length; at += ChunkBytes)
        {
            memory.AsSpan(chunk * ChunkBytes, Math.Min(ChunkBytes, length - at)).CopyTo(buffer[at..]);
            var next = nextChunk[chunk];
            nextChunk[chunk] = firstFree;
            firstFree = chunk;
            chunk = next;
            freeChunks++;
        }
        return buffer[..length];
    }

    public void Clear()
    {
        waiting.Clear();
        for (var chunk = 0; chunk < nextChunk.Length; chunk++)
            nextChunk[chunk] = chunk + 1 < nextChunk.Length ? chunk + 1 : None;
        firstFree = 0;
        freeChunks = nextChunk.Length;
        LatestSeconds = double.NegativeInfinity;
    }

    private readonly record struct Entry(Origin Origin, int FirstChunk, int Length);

    private readonly record struct Turn(double Seconds, long Order) : IComparable<Turn>
    {
        public int CompareTo(Turn other) =>
            Seconds == other.Seconds ? Order.CompareTo(other.Order) : Seconds.CompareTo(other.Seconds);
    }
}
