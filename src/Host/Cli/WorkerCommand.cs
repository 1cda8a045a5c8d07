using System.CommandLine;
using LiveScales.Host.Processes;
using LiveScales.Worker;
using LiveScales.Worker.Connection;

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
            ProcessPriority.LowerBelowHost();
            ChildProcessStreams.Run((fromHost, toHost) => Run(options, fromHost, toHost));
        });
        return command;
    }

    private static void Run(WorkerOptions options, Stream fromHost, Stream toHost)
    {
        using var terminal = new QueuedTerminal(Console.Error, Console.Error);
        WorkerMain.Run(options, WorkerCommandLine.AnalysisStartInfo(options.ServerPort), fromHost, toHost, terminal);
    }
}
