using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Worker.Queries;

/// <summary>Answers each line of JSON with one line of JSON, whatever is wrong with the question.</summary>
internal static class Batch
{
    public static void Run(TextReader questions, TextWriter answers, CallContext context)
    {
        while (questions.ReadLine() is { } line)
        {
            if (string.IsNullOrWhiteSpace(line))
                continue;
            answers.WriteLine(Answer(line, context));
            answers.Flush();
        }
    }

    private static string Answer(string line, CallContext context)
    {
        try
        {
            if (Json.Parse(line) is not Dictionary<string, object?> request
                || request.GetValueOrDefault("fn") is not string name)
                throw new InputException("""expected {"fn": "FAMILY/NAME", "args": ...}""");
            var result = Query.FromData(Functions.All[name], request.GetValueOrDefault("args")).Call(context);
            return $$"""{"result":{{Json.Write(result)}}}""";
        }
        catch (Exception error)
        {
            return $$"""{"error":{{Json.Write(Failure.Describe(error))}}}""";
        }
    }
}
