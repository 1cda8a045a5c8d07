using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace LiveScales.Worker.Connection;

/// <summary>
/// Ranks this process beneath the one that started it. On Linux a priority belongs to a thread and passes to those
/// that it starts, so it must be lowered before they are.
/// </summary>
internal static class ProcessPriority
{
    /// <summary>
    /// Five steps give a thread a third of the worker's share. At the lowest priority of all, a question would hardly
    /// be answered on a busy machine.
    /// </summary>
    private const int AnalysisNiceSteps = 5;

    public static void LowerBelowHost() => Set(ProcessPriorityClass.BelowNormal);

    /// <summary>Lowers the priority of a process that the worker has started.</summary>
    public static void LowerBelowWorker()
    {
        if (OperatingSystem.IsWindows())
            Set(ProcessPriorityClass.Idle);
        else
            _ = Nice(AnalysisNiceSteps);
    }

    private static void Set(ProcessPriorityClass priority)
    {
        try
        {
            using var self = Process.GetCurrentProcess();
            self.PriorityClass = priority;
        }
        catch (Win32Exception)
        {
            // It was started at a lower priority still.
        }
    }

    [DllImport("libc", EntryPoint = "nice")]
    private static extern int Nice(int steps);
}
