namespace LiveScales.Script.Interpreter;

/// <summary>Cancels a token once the thread that made this has run for a given time more.</summary>
internal sealed class RunningTimeCancellation : IDisposable
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(20);

    private readonly CancellationTokenSource source = new();
    private readonly Timer timer;

    public RunningTimeCancellation(TimeSpan runningTime)
    {
        var clock = ThreadClock.OfCurrentThread;
        var deadline = clock.Elapsed + runningTime;
        timer = new Timer(CancelIfDue, state: null, dueTime: runningTime, period: PollInterval);

        void CancelIfDue(object? state)
        {
            if (clock.Elapsed >= deadline)
                source.Cancel();
        }
    }

    public CancellationToken Token => source.Token;

    /// <summary>Stops the timer. The source holds nothing, and is left for a tick that is already under way.</summary>
    public void Dispose() => timer.Dispose();
}
