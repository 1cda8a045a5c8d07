using LiveScales.Osc;
using LiveScales.Protocol.Messages;

namespace LiveScales.Live.Scheduling;

/// <summary>
/// Messages waiting for their time, in fixed memory. They wait as messages rather than as commands so that each is
/// checked against, and builds on, the tuning of the moment when it is due.
/// </summary>
internal sealed class MessageSchedule
{
    private const int ChunkBytes = 128;
    private const int NoChunk = -1;

    private readonly byte[] memory;
    private readonly int[] nextChunk;
    private readonly PriorityQueue<Entry, Place> waiting;
    private readonly byte[] takenMessage = new byte[MessageLimits.LargestMessageBytes];
    private int firstFree;
    private int freeChunks;
    private long added;

    /// <param name="chunks">The size of its memory. A message takes a chunk for each 128 bytes.</param>
    public MessageSchedule(int chunks)
    {
        memory = new byte[chunks * ChunkBytes];
        nextChunk = new int[chunks];
        waiting = new(chunks);
        Clear();
    }

    public int Count => waiting.Count;

    public double NextSeconds => waiting.TryPeek(out _, out var place) ? place.Seconds : double.PositiveInfinity;

    /// <summary>No message is due later than this.</summary>
    public double LatestSeconds { get; private set; }

    /// <summary>Adds a copy of a message, if there is room for it.</summary>
    /// <param name="message">The message.</param>
    /// <param name="origin">Comes back with it.</param>
    /// <param name="seconds">Its place in the order; among equals, the first added is first.</param>
    /// <param name="mayUseReserve">It may use the last quarter of the memory, which is kept for releases.</param>
    public bool TryAdd(ReadOnlySpan<byte> message, in Origin origin, double seconds, bool mayUseReserve)
    {
        var chunks = (message.Length + ChunkBytes - 1) / ChunkBytes;
        if (freeChunks - chunks < (mayUseReserve ? 0 : nextChunk.Length / 4))
            return false;
        waiting.Enqueue(new Entry(origin, firstFree, message.Length), new Place(seconds, added));
        added++;
        for (var at = 0; at < message.Length; at += ChunkBytes)
        {
            message[at..Math.Min(at + ChunkBytes, message.Length)].CopyTo(memory.AsSpan(firstFree * ChunkBytes));
            firstFree = nextChunk[firstFree];
        }
        freeChunks -= chunks;
        LatestSeconds = Math.Max(LatestSeconds, seconds);
        return true;
    }

    /// <summary>Adds a message that only waits its turn, behind those that were added in this way before it.</summary>
    public bool TryAddInOrder(ReadOnlySpan<byte> message, in Origin origin) =>
        TryAdd(message, origin, seconds: 0, mayUseReserve: true);

    /// <summary>Removes the next message, which lasts until another is taken. There must be one.</summary>
    public OscMessage Take(out Origin origin)
    {
        var entry = waiting.Dequeue();
        var chunk = entry.FirstChunk;
        for (var at = 0; at < entry.Length; at += ChunkBytes)
        {
            memory.AsSpan(chunk * ChunkBytes, Math.Min(ChunkBytes, entry.Length - at)).CopyTo(takenMessage.AsSpan(at));
            var next = nextChunk[chunk];
            nextChunk[chunk] = firstFree;
            firstFree = chunk;
            freeChunks++;
            chunk = next;
        }
        origin = entry.Origin;
        return OscMessage.From(takenMessage.AsSpan(0, entry.Length));
    }

    public void Clear()
    {
        waiting.Clear();
        for (var chunk = 0; chunk < nextChunk.Length; chunk++)
            nextChunk[chunk] = chunk + 1 < nextChunk.Length ? chunk + 1 : NoChunk;
        firstFree = 0;
        freeChunks = nextChunk.Length;
        LatestSeconds = double.NegativeInfinity;
    }

    private readonly record struct Entry(Origin Origin, int FirstChunk, int Length);

    private readonly record struct Place(double Seconds, long Order) : IComparable<Place>
    {
        public int CompareTo(Place other) =>
            Seconds == other.Seconds ? Order.CompareTo(other.Order) : Seconds.CompareTo(other.Seconds);
    }
}
