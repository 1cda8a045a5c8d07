using LiveScales.Theory.Catalogue;

namespace LiveScales.Worker.StateFiles;

/// <summary>Lays JSON out for reading and editing, with a field or a control to a line.</summary>
internal static class JsonLayout
{
    private const string Step = "  ";

    /// <param name="data">Plain data, in which a list may also hold <see cref="Finished"/> texts.</param>
    /// <param name="indent">What each line but the first begins with.</param>
    public static string Write(object? data, string indent = "")
    {
        var inner = indent + Step;
        string Field(KeyValuePair<string, object?> field) => $"{Json.Write(field.Key)}: {Write(field.Value, inner)}";
        string Lines(IEnumerable<string> lines) => $"\n{inner}{string.Join($",\n{inner}", lines)}\n{indent}";

        return data switch
        {
            Finished finished => finished.Text.Replace("\n", "\n" + indent, StringComparison.Ordinal),
            Dictionary<string, object?> { Count: > 0 } fields => "{" + Lines(fields.Select(Field)) + "}",
            List<object?> items and [Dictionary<string, object?> or Finished, ..] =>
                "[" + Lines(items.Select(item => Write(item, inner))) + "]",
            List<object?> rows and [List<object?>, ..] => "[" + Lines(rows.Select(Json.Write)) + "]",
            _ => Json.Write(data),
        };
    }

    /// <summary>This JSON has been laid out already.</summary>
    internal sealed record Finished(string Text);
}
