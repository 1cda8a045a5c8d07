using System.ComponentModel;
using System.Diagnostics;
using ThreadState = System.Diagnostics.ThreadState;

namespace LiveScales.Host.Processes;

/// <summary>
/// Judges when a silent worker has hung. It counts pings rather than seconds, so that a laptop's sleep is not taken
/// for a hang. Nor is a busy machine: a restart would lose what was live-coded, and add to the load.
/// </summary>
/// <param name="look">Makes garbage, so it is called only once the worker has been silent for a while.</param>
internal sealed class Watchdog(Func<Watchdog.Vitals> look)
{
    public const int PingMilliseconds = 250;

    private const int SuspectAfterPings = 4;
    private const int HungAfterPings = 12;
    private const int MostPings = 120;

    private int silentPings;
    private volatile bool hasStarted;
    private TimeSpan usedWhenSuspected;

    /// <summary>Says how a process is now, with all zeros if it has gone.</summary>
    public static Vitals VitalsOf(int processId)
    {
        try
        {
            using var process = Process.GetProcessById(processId);
            return new(process.TotalProcessorTime, process.Threads.Cast<ProcessThread>()
                .Any(thread => thread.ThreadState is ThreadState.Running or ThreadState.Ready));
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException or Win32Exception)
        {
            return default;
        }
    }

    /// <summary>Notes that the worker has said something. It may be called from any thread.</summary>
    public void NoteAnswer()
    {
        Volatile.Write(ref silentPings, 0);
        hasStarted = true;
    }

    /// <summary>Counts one more ping, and says whether the worker has hung.</summary>
    public bool FindsHang()
    {
        var pings = Interlocked.Increment(ref silentPings);
        if (!hasStarted || pings >= MostPings)
            return pings >= MostPings;
        if (pings == SuspectAfterPings)
            usedWhenSuspected = look().ProcessorTime;
        if (pings % HungAfterPings != 0)
            return false;

        var (used, wantsToRun) = look();
        var hasHadItsChance = (used - usedWhenSuspected).TotalSeconds >= 1;
        return hasHadItsChance || !wantsToRun;
    }

    /// <param name="ProcessorTime">What it has used since it began.</param>
    /// <param name="WantsToRun">Some thread of it is running, or is waiting only for a processor.</param>
    internal readonly record struct Vitals(TimeSpan ProcessorTime, bool WantsToRun);
}
