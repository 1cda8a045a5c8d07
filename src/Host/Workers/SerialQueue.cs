namespace LiveScales.Host.Workers;

/// <summary>Runs actions one after another on a thread of its own, or at once when it is inline.</summary>
internal sealed class SerialQueue
{
    private readonly Queue<Action>? waiting;

    public SerialQueue(string name, bool isInline)
    {
        if (isInline)
            return;
        waiting = new();
        new Thread(() => Serve(waiting)) { Name = name, IsBackground = true }.Start();
    }

    public void Add(Action action)
    {
        if (waiting is null)
        {
            action();
            return;
        }
        lock (waiting)
        {
            waiting.Enqueue(action);
            Monitor.Pulse(waiting);
        }
    }

    private static void Serve(Queue<Action> waiting)
    {
        while (true)
        {
            Action? next;
            lock (waiting)
            {
                while (!waiting.TryDequeue(out next))
                    Monitor.Wait(waiting);
            }
            next();
        }
    }
}
