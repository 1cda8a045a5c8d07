using System.CommandLine;
using LiveScales.Host.Processes;
using LiveScales.Worker;
using Microsoft.Win32.SafeHandles;

namespace LiveScales.Host.Cli;

/// <summary>Defines the hidden command by which a server starts its second process.</summary>
internal static class WorkerCommand
{
    public static Command Create()
    {
        var port = new Argument<int>("PORT");
        var patch = new Argument<string>("PATCH");
        var state = new Argument<string>("STATE");
        var command = new Command(WorkerCommandLine.CommandName) { port, patch, state };
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            var options = WorkerCommandLine.ReadOptions(
                parsed.GetValue(port), parsed.GetRequiredValue(patch), parsed.GetRequiredValue(state));
            // Ctrl-C and a closed terminal reach both processes, but the host decides when this one ends.
            Interruption.Run(_ => Run(options));
        });
        return command;
    }

    /// <summary>The standard streams are the pipe to the host, so all that is printed goes to standard error.</summary>
    private static void Run(WorkerOptions options)
    {
        WorkerMain.LowerPriority();
        using var fromHost = Console.OpenStandardInput();
        using var toHost = OpenOutput();
        Console.SetOut(Console.Error);
        using var terminal = new QueuedTerminal(Console.Error, Console.Error);
        WorkerMain.Run(options, fromHost, toHost, terminal);
    }

    /// <summary>On Unix all the console's streams share a lock, which a paused terminal would keep.</summary>
    private static Stream OpenOutput() => OperatingSystem.IsWindows()
        ? Console.OpenStandardOutput()
        : new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
}
