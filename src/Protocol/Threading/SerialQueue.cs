using System.Collections.Concurrent;

namespace LiveScales.Protocol.Threading;

/// <summary>Runs actions one after another on a thread of its own, or at once if it is inline.</summary>
internal sealed class SerialQueue
{
    private readonly BlockingCollection<Action>? waiting;

    public SerialQueue(string threadName, bool isInline)
    {
        if (isInline)
            return;
        waiting = [];
        new Thread(RunAll) { Name = threadName, IsBackground = true }.Start();
    }

    public void Add(Action action)
    {
        if (waiting is null)
            action();
        else
            waiting.Add(action);
    }

    /// <summary>Waits until all that has been added so far has run, or until the time is up.</summary>
    public void WaitUntilDone(TimeSpan timeout)
    {
        var done = new TaskCompletionSource();
        Add(done.SetResult);
        done.Task.Wait(timeout);
    }

    private void RunAll()
    {
        foreach (var action in waiting!.GetConsumingEnumerable())
            action();
    }
}
