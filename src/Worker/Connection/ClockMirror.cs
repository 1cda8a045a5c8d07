using LiveScales.Theory.Timing;

namespace LiveScales.Worker.Connection;

/// <summary>The latest report of the host's tempo clock. Any thread may use it.</summary>
internal sealed class ClockMirror
{
    private readonly Lock gate = new();
    private readonly TaskCompletionSource firstReport = new();
    private ClockReport latest = new(new ClockState(), ScriptChanges: 0);

    public ClockReport Latest
    {
        get
        {
            lock (gate)
                return latest;
        }
    }

    public void Update(ClockReport report)
    {
        lock (gate)
            latest = report;
        firstReport.TrySetResult();
    }

    /// <summary>Waits until the host has reported once. It sends its state first, so that has come too.</summary>
    public void WaitForFirstReport() => firstReport.Task.Wait();
}
