using System.Text;

namespace LiveScales.Theory.Catalogue;

/// <summary>Something typed without quotes: a number, a switch or text, as the parameter it fills requires.</summary>
internal sealed record Word(string Text)
{
    /// <summary>Guesses the word's type, for a parameter that takes anything.</summary>
    public object? Guess => Text switch
    {
        "true" => true,
        "false" => false,
        "null" => null,
        _ => NumberText.TryParse(Text, out var number) ? number : Text,
    };

    /// <summary>
    /// Cuts a line at white space. Quoted text becomes a string, and anything else a word; JSON in brackets stays
    /// in one piece. A <c>#</c> at the start of a word begins a comment.
    /// </summary>
    public static List<object?> Split(string line)
    {
        var tokens = new List<object?>();
        for (var at = 0; at < line.Length && line[at] != '#';)
        {
            if (char.IsWhiteSpace(line[at]))
                at++;
            else if (line[at] is '"' or '\'' or '“')
                tokens.Add(ReadQuoted(line, ref at));
            else
                tokens.Add(new Word(ReadBare(line, ref at)));
        }
        return tokens;
    }

    private static string ReadQuoted(string line, ref int at)
    {
        var closer = line[at] == '“' ? '”' : line[at];
        var text = new StringBuilder();
        at++;
        for (; at < line.Length && line[at] != closer; at++)
        {
            // Only a quote can be escaped, so that a Windows path keeps its backslashes.
            if (line[at] == '\\' && at + 1 < line.Length && line[at + 1] == closer)
                at++;
            text.Append(line[at]);
        }
        if (at >= line.Length)
            throw new InputException($"the closing {closer} is missing");
        at++;
        return text.ToString();
    }

    private static string ReadBare(string line, ref int at)
    {
        var start = at;
        var isJson = line[at] is '[' or '{';
        var depth = 0;
        var quoted = false;
        for (; at < line.Length && (depth > 0 || !char.IsWhiteSpace(line[at])); at++)
        {
            if (line[at] == '"' && isJson && line[at - 1] != '\\')
                quoted = !quoted;
            else if (isJson && !quoted)
                depth += line[at] switch { '[' or '{' => 1, ']' or '}' => -1, _ => 0 };
        }
        return line[start..at];
    }
}
