namespace LiveScales.Worker.Manual;

/// <summary>Writes the few kinds of Markdown that the reference pages use.</summary>
internal static class Markdown
{
    public static string ShellBlock(string command) => $"```sh\n{command}\n```";

    /// <summary>Writes a table, or an empty string if there are no rows.</summary>
    public static string Table(string[] headings, IEnumerable<string[]> rows)
    {
        var body = rows.Select(Row).ToList();
        if (body.Count == 0)
            return "";
        var rule = Array.ConvertAll(headings, _ => "---");
        return string.Join('\n', [Row(headings), Row(rule), .. body]);
    }

    /// <summary>Joins the blocks that are not empty into the text of a file.</summary>
    public static string Document(IEnumerable<string> blocks) =>
        string.Join("\n\n", blocks.Where(block => block != "")) + "\n";

    private static string Row(string[] cells)
    {
        var escaped = cells.Select(cell => cell.Replace("|", "\\|"));
        return $"| {string.Join(" | ", escaped)} |";
    }
}
