using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using LiveScales.Engine.Threading;

namespace LiveScales.Audio.RealTime;

/// <summary>This asks the system to run the calling thread ahead of all ordinary ones.</summary>
internal static unsafe partial class RealTimePriority
{
    /// <summary>Asks for priority for a thread that wakes once in each block.</summary>
    /// <returns>Whether the thread now has real-time priority.</returns>
    [AudioThread]
    public static bool Request(double blockSeconds)
    {
        if (OperatingSystem.IsWindows())
            return Windows.Request();
        if (OperatingSystem.IsMacOS())
            return Mac.Request(blockSeconds);
        return OperatingSystem.IsLinux() && Linux.Request();
    }

    [SupportedOSPlatform("linux")]
    private static partial class Linux
    {
        private const int Fifo = 1;
        private const int RoundRobin = 2;
        private const int ResetOnFork = 0x40000000;

        public static bool Request()
        {
            // JACK may have placed the thread already, just below its own.
            if ((sched_getscheduler(0) & ~ResetOnFork) is Fifo or RoundRobin)
                return true;

            // The user's rtprio limit may allow only a low priority, and any is better than none.
            for (var priority = 41; priority > 0; priority -= 10)
            {
                if (sched_setscheduler(0, Fifo | ResetOnFork, &priority) == 0)
                    return true;
            }

            return false;
        }

        [LibraryImport("libc")]
        private static partial int sched_getscheduler(int thread);

        [LibraryImport("libc")]
        private static partial int sched_setscheduler(int thread, int policy, int* priority);
    }

    [SupportedOSPlatform("macos")]
    private static partial class Mac
    {
        private const int TimeConstraintPolicy = 2;

        public static bool Request(double blockSeconds)
        {
            var nanosecondsPerTick = stackalloc uint[2];
            if (mach_timebase_info(nanosecondsPerTick) != 0)
                return false;

            // The kernel refuses to promise more than 50 ms of computation.
            var period = (uint)(Math.Min(blockSeconds, 0.05) * 1e9 * nanosecondsPerTick[1] / nanosecondsPerTick[0]);
            var periodWorkDeadlinePreemptible = stackalloc uint[] { period, period / 2, period, 1 };
            return thread_policy_set(mach_thread_self(), TimeConstraintPolicy, periodWorkDeadlinePreemptible, 4) == 0;
        }

        [LibraryImport("libSystem.dylib")]
        private static partial int mach_timebase_info(uint* fraction);

        [LibraryImport("libSystem.dylib")]
        private static partial uint mach_thread_self();

        [LibraryImport("libSystem.dylib")]
        private static partial int thread_policy_set(uint thread, int flavour, uint* policy, uint count);
    }

    [SupportedOSPlatform("windows")]
    private static partial class Windows
    {
        public static bool Request()
        {
            var taskIndex = 0u;
            fixed (char* task = "Pro Audio")
                return AvSetMmThreadCharacteristicsW(task, &taskIndex) != 0;
        }

        [LibraryImport("avrt.dll")]
        private static partial nint AvSetMmThreadCharacteristicsW(char* task, uint* taskIndex);
    }
}
