namespace LiveScales.Engine.Threading;

/// <summary>This bounded queue leads from one thread to one other. Neither waits, locks or allocates.</summary>
[AudioThread]
internal sealed class WaitFreeQueue<T>(int capacity) where T : struct
{
    private readonly T[] items = new T[capacity];
    private long written;
    private long published;
    private long taken;

    /// <summary>The writer can add this many more items.</summary>
    public int Room => capacity - (int)(written - Volatile.Read(ref taken));

    /// <summary>Adds an item, of which the reader sees nothing until <see cref="Publish"/>.</summary>
    public bool TryWrite(in T item)
    {
        if (Room == 0)
            return false;
        items[written % capacity] = item;
        written++;
        return true;
    }

    /// <summary>Shows the reader everything written so far, all at once.</summary>
    public void Publish() => Volatile.Write(ref published, written);

    public bool TryTake(out T item)
    {
        if (taken == Volatile.Read(ref published))
        {
            item = default;
            return false;
        }
        item = items[taken % capacity];
        Volatile.Write(ref taken, taken + 1);
        return true;
    }
}
