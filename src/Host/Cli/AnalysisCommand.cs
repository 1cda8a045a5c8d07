using System.CommandLine;
using LiveScales.Host.Processes;
using LiveScales.Worker.Analysis;

namespace LiveScales.Host.Cli;

/// <summary>Defines the hidden command by which a worker starts the process that answers its queries.</summary>
internal static class AnalysisCommand
{
    public static Command Create()
    {
        var port = new Argument<int>("PORT");
        var command = new Command(WorkerCommandLine.AnalysisCommandName) { port };
        command.Hidden = true;
        command.SetAction(parsed => ChildProcessStreams.Run(
            (fromWorker, toWorker) => AnalysisMain.Run(parsed.GetValue(port), fromWorker, toWorker)));
        return command;
    }
}
