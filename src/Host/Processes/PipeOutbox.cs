using LiveScales.Protocol.Pipe;

namespace LiveScales.Host.Processes;

/// <summary>
/// Messages on their way to the worker. Adding one never waits and makes no garbage, since one buffer is filled while
/// the other is being written.
/// </summary>
internal sealed class PipeOutbox : IPipeWriter
{
    private readonly object gate = new();
    private byte[] filling = PipeMessage.NewBuffer(extraBytes: PipeMessage.UsualBytes);
    private byte[] taken = PipeMessage.NewBuffer(extraBytes: PipeMessage.UsualBytes);
    private int filledBytes;
    private bool isClosed;

    public bool TryWrite(scoped in PipeMessage message)
    {
        lock (gate)
        {
            var written = message.WriteTo(filling.AsSpan(filledBytes));
            filledBytes += written;
            Monitor.Pulse(gate);
            return written > 0;
        }
    }

    /// <summary>Waits for messages, and gives all that there are. They last until this is next called.</summary>
    /// <returns>Nothing once the outbox is closed and empty.</returns>
    public ReadOnlySpan<byte> Take()
    {
        lock (gate)
        {
            while (filledBytes == 0 && !isClosed)
                Monitor.Wait(gate);
            var length = filledBytes;
            (filling, taken) = (taken, filling);
            filledBytes = 0;
            return taken.AsSpan(0, length);
        }
    }

    /// <summary>Lets <see cref="Take"/> end once it has given what is waiting.</summary>
    public void Close()
    {
        lock (gate)
        {
            isClosed = true;
            Monitor.Pulse(gate);
        }
    }

    /// <summary>Drops what is waiting, and opens the outbox for the next worker.</summary>
    public void Reset()
    {
        lock (gate)
        {
            filledBytes = 0;
            isClosed = false;
        }
    }
}
