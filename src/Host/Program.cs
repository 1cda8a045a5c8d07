using System.CommandLine;
using LiveScales.Host.Cli;

return new RootCommand("An audio and OSC server that sings in any tuning.") { QueryCommand.Create() }
    .Parse(args).Invoke();
