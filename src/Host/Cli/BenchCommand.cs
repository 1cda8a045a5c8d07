using System.CommandLine;
using LiveScales.Benchmarks;
using LiveScales.Benchmarks.Soak;
using LiveScales.Benchmarks.Speed;
using LiveScales.Host.Processes;
using LiveScales.Theory;

namespace LiveScales.Host.Cli;

/// <summary>Defines <c>livescales bench</c>, which measures speed or runs a soak.</summary>
internal static class BenchCommand
{
    private const double MostMinutes = 24 * 60;

    public static Command Create()
    {
        var rounds =
            CommonOptions.Whole("--rounds", "How often to run each renderer; its best time counts.", 3, 1, 100);
        var quick = new Option<bool>("--quick")
        {
            Description = "Only scsynth and the three headline rows; with --soak, leave scsynth out.",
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
            var context = new BenchmarkContext(Terminal.Guarded(Console.Out), Executable.StartInfo);
            var isThorough = !parsed.GetValue(quick);
            if (!parsed.GetValue(soak))
            {
                new SpeedBenchmark(context).Run(parsed.GetValue(rounds), everything: isThorough);
                return;
            }

            var soakMinutes = parsed.GetValue(minutes);
            if (soakMinutes is not (> 0 and <= MostMinutes))
                throw new InputException($"--minutes must be above 0 and at most {MostMinutes}");
            string[] outputOptions = [.. Passed(audio), .. Passed(device)];
            Interruption.Run(stop => new SoakBenchmark(context).Run(soakMinutes, outputOptions, isThorough, stop));
        });
        return command;
    }
}
