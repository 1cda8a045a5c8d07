using System.CommandLine;
using LiveScales.Host.Benchmarks;
using LiveScales.Host.Benchmarks.Soak;
using LiveScales.Theory;

namespace LiveScales.Host.Cli;

internal static class BenchCommand
{
    private const double MostMinutes = 24 * 60;

    public static Command Create()
    {
        var rounds =
            CommonOptions.Whole("--rounds", "How often to run each renderer; its best time counts.", 3, 1, 100);
        var quick = new Option<bool>("--quick")
        {
            Description = "Only scsynth and the two headline rows; with --soak, leave scsynth out.",
        };
        var soak = new Option<bool>("--soak")
        {
            Description = "Instead, put a server of its own through a bad night on loopback, and count what happens.",
        };
        var minutes = new Option<double>("--minutes")
        {
            Description = "How long the soak lasts.",
            DefaultValueFactory = _ => 10,
        };
        var audio = new Option<string>("--audio")
        {
            Description =
                "Soak on this output, as a sound check. By default it is silent, on a JACK server of its own.",
        };
        audio.AcceptOnlyFromAmong("auto", "jack", "system", "null");
        var device = new Option<string>("--device") { Description = "As for `serve`.", HelpName = "NAME" };

        var command = new Command("bench",
            "Measure how many voices this machine can sing, beside scsynth, supernova and Csound where installed.")
        {
            rounds, quick, soak, minutes, audio, device,
        };
        command.SetAction(parsed =>
        {
            string[] Passed(Option<string> option) => parsed.GetValue(option) is { } value ? [option.Name, value] : [];
            if (!parsed.GetValue(soak))
                SpeedBenchmark.Run(parsed.GetValue(rounds), everything: !parsed.GetValue(quick));
            else if (parsed.GetValue(minutes) is > 0 and <= MostMinutes and var length)
                Interruption.Run(
                    stop => SoakTest.Run(length, [.. Passed(audio), .. Passed(device)], !parsed.GetValue(quick), stop));
            else
                throw new InputException($"--minutes must be above 0 and at most {MostMinutes}");
        });
        return command;
    }
}
