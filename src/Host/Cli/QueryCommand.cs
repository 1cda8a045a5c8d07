using System.CommandLine;
using LiveScales.Host.Queries;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Cli;

internal static class QueryCommand
{
    public static Command Create()
    {
        var words = new Argument<string[]>("FAMILY/NAME ARG");
        var batch = new Option<bool>("--batch");
        var command = new Command("query", "Ask about a scale, a tuning or a list.") { words, batch };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(batch))
            {
                Batch.Run(Console.In, Console.Out);
            }
            else if (parsed.GetValue(words) is [var name, .. var row])
            {
                var function = Functions.All[name];
                var arguments = Arguments.FromRow(function, [.. row.Select(text => new Word(text))]);
                Console.WriteLine(Json.Write(function.Call(arguments, new CallContext())));
            }
        });
        return command;
    }
}
