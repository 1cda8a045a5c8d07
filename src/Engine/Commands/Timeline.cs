using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Commands;

/// <summary>Commands waiting for their frame. Those due together come out in the order they went in.</summary>
[AudioThread]
internal sealed class Timeline
{
    private const int Capacity = 2 * CommandQueue.Capacity;

    private readonly Command[] slots = new Command[Capacity];
    private readonly Stack<int> free = new(Enumerable.Range(0, Capacity));
    private readonly PriorityQueue<int, Turn> waiting = new(Capacity);
    private long added;

    public int Room => free.Count;

    public bool IsEmpty => waiting.Count == 0;

    public long NextFrame => waiting.TryPeek(out _, out var turn) ? turn.Frame : long.MaxValue;

    /// <summary>There must be room.</summary>
    public void Add(in Command command, long now)
    {
        var slot = free.Pop();
        slots[slot] = command;
        waiting.Enqueue(slot, new Turn(Math.Max(command.Frame, now), added++));
    }

    /// <summary>The next command, valid until the next <see cref="Add"/>. There must be one.</summary>
    public ref readonly Command Take()
    {
        var slot = waiting.Dequeue();
        free.Push(slot);
        return ref slots[slot];
    }

    private readonly record struct Turn(long Frame, long Order) : IComparable<Turn>
    {
        public int CompareTo(Turn other) =>
            Frame == other.Frame ? Order.CompareTo(other.Order) : Frame.CompareTo(other.Frame);
    }
}
