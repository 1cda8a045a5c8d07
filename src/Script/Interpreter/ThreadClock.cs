using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace LiveScales.Script.Interpreter;

/// <summary>
/// A thread's clock runs only while that thread has a processor. Any thread may read it, for as long as its own thread
/// lives. .NET has no such clock, so each system is asked in its own way.
/// </summary>
internal readonly struct ThreadClock
{
    private const int WindowsQueryAccess = 0x0800;
    private const int MacBasicInfo = 3;
    private const int MacBasicInfoInts = 10;

    /// <summary>This is the thread's id on Windows, its port on macOS, and its clock's id on Linux.</summary>
    private readonly int id;

    private ThreadClock(int id) => this.id = id;

    public static ThreadClock OfCurrentThread
    {
        get
        {
            if (OperatingSystem.IsWindows())
                return new ThreadClock(GetCurrentThreadId());
            if (OperatingSystem.IsMacOS())
                return new ThreadClock(MacThreadPort(CurrentPosixThread()));
            _ = GetLinuxClockId(CurrentPosixThread(), out var clockId);
            return new ThreadClock(clockId);
        }
    }

    /// <summary>Gets the time for which the thread has run. If the system will not say, all time counts.</summary>
    public TimeSpan Elapsed => Read() ?? Stopwatch.GetElapsedTime(0);

    private TimeSpan? Read()
    {
        if (OperatingSystem.IsWindows())
            return ReadOnWindows();
        return OperatingSystem.IsMacOS() ? ReadOnMac() : ReadOnLinux();
    }

    private TimeSpan? ReadOnWindows()
    {
        using var thread = OpenThread(WindowsQueryAccess, inheritsHandle: false, id);
        if (!GetThreadTimes(thread, out _, out _, out var kernelTicks, out var userTicks))
            return null;
        return TimeSpan.FromTicks(kernelTicks + userTicks);
    }

    private TimeSpan? ReadOnMac()
    {
        var info = new int[MacBasicInfoInts];
        var count = info.Length;
        if (GetMacThreadInfo(id, MacBasicInfo, info, ref count) != 0)
            return null;
        // It begins with the seconds and microseconds in the program, and then those in the system.
        return TimeSpan.FromSeconds(info[0] + info[2]) + TimeSpan.FromMicroseconds(info[1] + info[3]);
    }

    private TimeSpan? ReadOnLinux()
    {
        if (GetLinuxClockTime(id, out var time) != 0)
            return null;
        return TimeSpan.FromSeconds(time.Seconds) + TimeSpan.FromTicks(time.Nanoseconds / TimeSpan.NanosecondsPerTick);
    }

    [DllImport("kernel32")]
    private static extern int GetCurrentThreadId();

    [DllImport("kernel32")]
    private static extern SafeWaitHandle OpenThread(int access, bool inheritsHandle, int threadId);

    [DllImport("kernel32")]
    private static extern bool GetThreadTimes(
        SafeWaitHandle thread, out long created, out long exited, out long kernelTicks, out long userTicks);

    [DllImport("libc", EntryPoint = "pthread_self")]
    private static extern nint CurrentPosixThread();

    [DllImport("libc", EntryPoint = "pthread_mach_thread_np")]
    private static extern int MacThreadPort(nint thread);

    [DllImport("libc", EntryPoint = "thread_info")]
    private static extern int GetMacThreadInfo(int port, int flavour, [Out] int[] info, ref int count);

    [DllImport("libpthread.so.0", EntryPoint = "pthread_getcpuclockid")]
    private static extern int GetLinuxClockId(nint thread, out int clockId);

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int GetLinuxClockTime(int clockId, out LinuxTime time);

    private readonly record struct LinuxTime(nint Seconds, nint Nanoseconds);
}
