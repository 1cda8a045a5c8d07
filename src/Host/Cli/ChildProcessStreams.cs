using Microsoft.Win32.SafeHandles;

namespace LiveScales.Host.Cli;

/// <summary>Makes the standard streams of one of a server's child processes into the pipe to its parent.</summary>
internal static class ChildProcessStreams
{
    /// <summary>
    /// Runs work with the streams from and to the parent. All that is printed goes to standard error. Ctrl-C and a
    /// closed terminal reach every process, but the parent decides when this one ends.
    /// </summary>
    public static void Run(Action<Stream, Stream> work) => Interruption.Run(_ =>
    {
        using var fromParent = Console.OpenStandardInput();
        using var toParent = OpenOutput();
        Console.SetOut(Console.Error);
        work(fromParent, toParent);
    });

    /// <summary>On Unix all the console's streams share a lock, which a paused terminal would keep.</summary>
    private static Stream OpenOutput() => OperatingSystem.IsWindows()
        ? Console.OpenStandardOutput()
        : new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
}
