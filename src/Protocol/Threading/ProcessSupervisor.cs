using System.Diagnostics;

namespace LiveScales.Protocol.Threading;

/// <summary>A supervisor keeps a child process running, by starting another whenever the last has ended.</summary>
/// <param name="longestPause">How long it waits, at most, before it starts again a process that keeps failing.</param>
/// <param name="runOne">Runs one process to its end, and says why it ended.</param>
/// <param name="reportRestart">Is given that cause before the next process is started.</param>
internal sealed class ProcessSupervisor(TimeSpan longestPause, Func<string> runOne, Action<string> reportRestart)
{
    private static readonly TimeSpan ShortestPause = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan ShortestHealthyLife = TimeSpan.FromSeconds(1);

    private Thread? thread;
    private volatile bool isRestarting = true;

    /// <summary>Kills a process, if there is one and it has not gone already.</summary>
    public static void Kill(Process? process)
    {
        try
        {
            process?.Kill();
        }
        catch (InvalidOperationException)
        {
            // It had already gone.
        }
    }

    public void Start(string threadName)
    {
        thread = new Thread(Supervise) { Name = threadName, IsBackground = true };
        thread.Start();
    }

    /// <summary>Lets the process that is running be the last.</summary>
    public void StopRestarting() => isRestarting = false;

    /// <summary>Waits until the last process has ended.</summary>
    public void WaitForEnd(TimeSpan timeout) => thread?.Join(timeout);

    private void Supervise()
    {
        var pause = ShortestPause;
        while (isRestarting)
        {
            var lifetime = Stopwatch.StartNew();
            var cause = runOne();
            if (!isRestarting)
                return;

            // One that cannot even start is tried less and less often.
            if (lifetime.Elapsed >= ShortestHealthyLife)
                pause = ShortestPause;
            else if (2 * pause <= longestPause)
                pause *= 2;
            reportRestart(cause);
            Thread.Sleep(pause);
        }
    }
}
