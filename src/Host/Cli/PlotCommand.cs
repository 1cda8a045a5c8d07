using System.CommandLine;
using System.Text;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Text;
using LiveScales.Worker.Manual;
using LiveScales.Worker.Queries;

namespace LiveScales.Host.Cli;

/// <summary>Calls the function plot/KIND and saves its picture.</summary>
internal static class PlotCommand
{
    /// <summary>The kinds are named here too, so that no other command waits for the catalogue to load.</summary>
    internal const string Kinds = "bracelet, brightness, flat, intervals, list or spectrum";

    public static Command Create()
    {
        var words = new Argument<string[]>("KIND ARG")
        {
            Description = $"The kind ({Kinds}), then arguments as for a query, such as: brightness 0 2 3 5 7 8 11. "
                + "With --help after a kind, its parameters are listed.",
        };
        var output = new Option<string>("--output", "-o")
        {
            Description = "The file to write.",
            HelpName = "OUT.svg",
            Required = true,
        };
        var command = new Command(FunctionFamilies.Pictures, "Draw a scale or a list of numbers as SVG.")
        {
            words, output,
        };
        command.AddTopicHelp(words, kind => Help.Of(Find(kind)));
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(words) is not [var kind, .. var row])
                throw new InputException($"the kind of picture is missing; expected {Kinds}");
            var function = Find(kind);
            var arguments = Arguments.FromRow(function, [.. row.Select(text => new Word(text))]);
            var svg = (string)function.Call(arguments, Terminal.NewCallContext())!;
            UserFile.Write(parsed.GetRequiredValue(output), Encoding.UTF8.GetBytes(svg), overwrite: true);
        });
        return command;
    }

    private static Function Find(string kind) => Functions.All.Find($"{FunctionFamilies.Pictures}/{kind}")
        ?? throw new InputException($"unknown kind of picture '{Spelling.Shorten(kind)}'; expected {Kinds}");
}
