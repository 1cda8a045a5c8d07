using System.CommandLine;
using LiveScales.Host.Benchmarks;

namespace LiveScales.Host.Cli;

internal static class BenchCommand
{
    public static Command Create()
    {
        var rounds = CommonOptions.Whole("--rounds", "How often to run each renderer; its best time counts.", 3, 1, 100);
        var quick = new Option<bool>("--quick") { Description = "Only scsynth and the two headline rows." };
        var command = new Command("bench", "Measure how many voices this machine can sing, beside scsynth, supernova and Csound where installed.") { rounds, quick };
        command.SetAction(parsed => SpeedBenchmark.Run(parsed.GetValue(rounds), everything: !parsed.GetValue(quick)));
        return command;
    }
}
