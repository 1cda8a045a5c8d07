using System.CommandLine;
using LiveScales.Host.Cli;
using LiveScales.Host.Serving;
using LiveScales.Theory;

var warmUp = new Lazy<Task>(WarmUp.Start);
if (args is ["serve", ..])
{
    // Reading the command line keeps one core busy for a fifth of the time from launch to sound.
    _ = warmUp.Value;
    // .NET writes to a terminal of a known kind when a child ends, and hears no signal until a paused one takes it.
    Environment.SetEnvironmentVariable("TERM", null);
}

var root = new RootCommand("An audio and OSC server that sings in any tuning.")
{
    ServeCommand.Create(warmUp),
    RenderCommand.Create(),
    QueryCommand.Create(),
    PlotCommand.Create(),
    SendCommand.Create(),
    ReplCommand.Create(),
    DevicesCommand.Create(),
    ExamplesCommand.Create(),
    BenchCommand.Create(),
    ReferenceCommand.Create(),
    WorkerCommand.Create(),
    AnalysisCommand.Create(),
};
Console.SetError(Terminal.Guarded(Console.Error));
try
{
    // An argument that begins with @ is the user's text, not a file of more arguments; and `serve` ends in its own way.
    return root.Parse(args, new() { ResponseFileTokenReplacer = null })
        .Invoke(new()
        {
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
            Output = Terminal.Guarded(Console.Out),
        });
}
catch (Exception error)
{
    Terminal.Warn("error: " + (Failure.IsExpected(error) ? error.Message : error.ToString()));
    return 1;
}

/// <summary>Declared here, or ASP.NET Core would make it public.</summary>
internal sealed partial class Program;
