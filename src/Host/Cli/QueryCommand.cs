using System.CommandLine;
using System.Text;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Manual;
using LiveScales.Worker.Queries;

namespace LiveScales.Host.Cli;

/// <summary>Defines <c>livescales query</c>, which calls a function without a server.</summary>
internal static class QueryCommand
{
    public static Command Create()
    {
        var words = new Argument<string[]>("FAMILY/NAME ARG")
        {
            Description =
                "Such as: scale/interval_vector 0 2 4 5 7 9 11. Leading values come first, then NAME VALUE... groups. "
                + "With nothing, the families are listed; with a family, its functions; "
                + "with --help after a name, its parameters.",
        };
        var json = new Option<bool>("--json") { Description = "Print the result as JSON.", Arity = ArgumentArity.Zero };
        var batch = new Option<bool>("--batch")
        {
            Description =
                """Answer JSON lines from standard input: {"fn": "scale/modes", "args": {"set": [0, 4, 7]}}.""",
            Arity = ArgumentArity.Zero,
        };
        var command = new Command("query",
            "Ask about a scale, a tuning or a list. It needs no server; to ask one, use `send /query/...`.")
        {
            words, json, batch,
        };
        command.AddTopicHelp(words, name => Help.Family(name) ?? Help.Of(Functions.All[FunctionName(name)]));
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(batch))
                RunBatch();
            else if (parsed.GetValue(words) is not [var name, .. var row])
                Terminal.Say(Help.Families());
            else if (row.Length == 0 && Help.Family(name) is { } listing)
                Terminal.Say(listing);
            else
                Answer(Functions.All[FunctionName(name)], row, parsed.GetValue(json));
        });
        return command;
    }

    /// <summary>Gives a function's name from that name or from its OSC address.</summary>
    private static string FunctionName(string name) =>
        name.StartsWith("/query/", StringComparison.Ordinal) ? name["/query/".Length..] : name.TrimStart('/');

    private static void Answer(Function function, string[] row, bool asJson)
    {
        if (Array.Find(row, word => word.StartsWith("--", StringComparison.Ordinal)) is { } option)
            throw new InputException($"unknown option {option}; a parameter is named without dashes, as in `edo 19`");
        var result = Query.FromRow(function, row.Select(text => new Word(text))).Call(Terminal.NewCallContext());
        if (asJson)
            Console.WriteLine(Json.Write(result));
        else
            ResultPrinter.Print(Json.ToData(result));
    }

    private static void RunBatch()
    {
        using var questions = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
        using var answers = new StreamWriter(Console.OpenStandardOutput()) { NewLine = "\n" };
        Batch.Run(questions, answers, Terminal.NewCallContext());
    }
}
