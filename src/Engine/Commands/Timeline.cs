using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Commands;

/// <summary>The timeline holds commands until their frame. Those due together keep the order they came in.</summary>
[AudioThread]
internal sealed class Timeline(ParameterTable parameters)
{
    private const int Capacity = 2 * CommandQueue.Capacity;

    private readonly CommandStore store = new(parameters, Capacity);
    private readonly Stack<int> freeSlots = new(Enumerable.Range(0, Capacity));
    private readonly PriorityQueue<int, DueTime> waitingSlots = new(Capacity);
    private long commandsAdded;

    public int Room => freeSlots.Count;

    public bool IsEmpty => waitingSlots.Count == 0;

    public long NextFrame => waitingSlots.TryPeek(out _, out var due) ? due.Frame : long.MaxValue;

    /// <summary>Copies a command in. There must be room for it.</summary>
    public void Add(in Command command, long now)
    {
        var slot = freeSlots.Pop();
        store.Write(slot, command);
        waitingSlots.Enqueue(slot, new DueTime(Math.Max(command.Frame, now), commandsAdded));
        commandsAdded++;
    }

    /// <summary>Takes the next command, which must exist. It is valid until another is added or taken.</summary>
    public ref readonly Command Take()
    {
        var slot = waitingSlots.Dequeue();
        freeSlots.Push(slot);
        return ref store.Read(slot);
    }

    [AudioThread]
    private readonly struct DueTime(long frame, long order) : IComparable<DueTime>
    {
        public readonly long Frame = frame;

        private readonly long order = order;

        public int CompareTo(DueTime other) =>
            Frame == other.Frame ? order.CompareTo(other.order) : Frame.CompareTo(other.Frame);
    }
}
