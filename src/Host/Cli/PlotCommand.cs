using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using LiveScales.Host.Queries;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Cli;

/// <summary><c>livescales plot KIND [ARG...] -o OUT.svg</c>: calls plot/KIND and saves the result.</summary>
internal static class PlotCommand
{
    private const string Family = "plot/";

    public static Command Create()
    {
        var words = new Argument<string[]>("KIND ARG") { Description = "The kind of picture, then its arguments." };
        var output = new Option<string>("--output", "-o") { Description = "The SVG file to write.", Required = true };
        var command = new Command("plot", "Draw a scale or a list as SVG.")
        {
            words, output, new HelpOption("--help", "-h") { Action = new Help(words) },
        };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(words) is not [var kind, .. var row])
                throw new InputException($"KIND: missing; expected one of {string.Join(", ", Kinds.Select(KindOf))}");
            var function = Find(kind);
            var arguments = Arguments.FromRow(function, [.. row.Select(text => new Word(text))]);
            var svg = (string)function.Call(arguments, new CallContext())!;
            File.WriteAllText(parsed.GetRequiredValue(output), svg);
        });
        return command;
    }

    private static IEnumerable<Function> Kinds =>
        Functions.All.Functions.Where(function => function.Name.StartsWith(Family, StringComparison.Ordinal));

    private static string KindOf(Function function) => function.Name[Family.Length..];

    private static Function Find(string kind) =>
        Functions.All.Find(Family + kind) ?? throw Spelling.Unknown("kind", kind, Kinds.Select(KindOf));

    private sealed class Help(Argument<string[]> words) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            var lines = parseResult.GetValue(words) is [var kind, ..] ? Describe(Find(kind)) : ListKinds();
            foreach (var line in lines)
                parseResult.InvocationConfiguration.Output.WriteLine(line);
            return 0;
        }

        private static string[] ListKinds() =>
        [
            "Usage: livescales plot KIND [ARG...] -o OUT.svg", "", "Kinds:",
            .. Kinds.Select(function => $"  {KindOf(function),-12}{function.Summary}"),
            "", "livescales plot KIND --help lists a kind's parameters.",
        ];

        private static string[] Describe(Function function) =>
        [
            function.Summary, "", "Parameters:",
            .. function.Parameters.Select(parameter => $"  {parameter.Name,-14}{parameter.About.Summary}"
                + (parameter.Default is null ? "" : $" Default: {Json.Write(parameter.Default)}.")),
            "", "Example:", $"  livescales plot {KindOf(function)} {function.Example} -o {KindOf(function)}.svg",
        ];
    }
}
