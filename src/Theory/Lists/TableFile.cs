using System.Text;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Lists;

/// <summary>Tables of text, as spreadsheets save them.</summary>
internal static class TableFile
{
    private const int MaxBytes = 8 << 20;
    private const int SampledCharacters = 1 << 16;

    [Function("list/newFromFile", "The rows of a text file, numbers as numbers; null if there is no such file.",
        Example = "rows.csv ,")]
    public static List<List<object?>>? Read(
        [Parameter("The file.", IsPath = true)] string path, [Column] string column = " ", [Row] string row = "\n") =>
        File.Exists(path) ? Parse(TextFile.Read(path, MaxBytes), column, row) : null;

    [Function("list/writeFile", "Writes rows to a text file that newFromFile reads back, and gives its path.",
        Example = "[[1,2],[3,4]] rows.csv ,")]
    public static string Write(
        [Receiver("Rows of cells.")] List<object?> list, [Parameter("The file.", IsPath = true)] string path,
        [Column] string column = " ", [Row] string row = "\n", [Overwrite] bool overwrite = false) =>
        Save(path, Format(list, column, row), overwrite);

    public static string Format(List<object?> list, string column, string row)
    {
        RequireSeparators(column, row);
        return Grouping.Join(list.ConvertAll(cells => (object?)Line(Items.Of(cells))), row);

        string Line(List<object?> cells) => Grouping.Join(cells.ConvertAll(cell => (object?)Quoted(cell)), column);

        // A spreadsheet may be set to split at any of the usual separators.
        string Quoted(object? cell)
        {
            var text = TextOf(cell, column);
            var needsQuotes = text == "" || text != text.Trim() || text.StartsWith("sep=", StringComparison.Ordinal)
                || text.AsSpan().ContainsAny(column + row + ",;\t\"\r\n");
            return needsQuotes ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
        }
    }

    public static string Save(string path, string text, bool overwrite)
    {
        UserFile.Write(path, Encoding.UTF8.GetBytes(text), overwrite);
        return path;
    }

    public static List<List<object?>> Parse(string text, string column, string row)
    {
        RequireSeparators(column, row);
        text = text.ReplaceLineEndings("\n");
        row = row.ReplaceLineEndings("\n");
        if (text is ['s', 'e', 'p', '=', var declared, '\n', .. var body])
        {
            text = body;
            column = declared.ToString();
        }
        else
        {
            RequireOwnSeparator(text, column, row);
        }
        Workload.RequireResults(text.AsSpan().Count(row) + (column == " " ? 0 : text.AsSpan().Count(column)));

        var rows = new List<List<object?>>();
        var cells = new List<object?>();
        var cell = new StringBuilder();
        var isQuoted = false;
        var cellsBefore = 0;
        for (var at = 0; at <= text.Length;)
        {
            var rest = text.AsSpan(at);
            var endsRow = rest.IsEmpty || rest.StartsWith(row);
            if (endsRow || rest.StartsWith(column))
            {
                // Several spaces in a row are alignment, not empty cells.
                if (isQuoted || cell.Length > 0 || column != " ")
                    cells.Add(Value(isQuoted ? cell.ToString() : cell.ToString().TrimEnd(), column));
                if (endsRow && cells.Exists(value => value is not ""))
                    rows.Add(cells);
                if (endsRow)
                {
                    cellsBefore += cells.Count;
                    cells = [];
                }
                Workload.RequireResults(endsRow ? cellsBefore : cells.Count);
                isQuoted = false;
                cell.Length = 0;
                at += endsRow ? row.Length : column.Length;
            }
            else if (rest[0] == '"' && cell.Length == 0)
            {
                at = ReadQuoted(text, at, cell);
                isQuoted = true;
            }
            else
            {
                if (!char.IsWhiteSpace(rest[0]) || (cell.Length > 0 && !isQuoted))
                    cell.Append(rest[0]);
                at++;
            }
        }
        return rows;
    }

    /// <summary>
    /// Gives a cell's text. An apostrophe tells a spreadsheet that a cell is text. Reading takes it off again.
    /// </summary>
    private static string TextOf(object? cell, string column) => cell switch
    {
        null => "",
        string text when CanBeMistaken(text, column) => "'" + text,
        _ => Items.Text(cell),
    };

    /// <summary>
    /// Tells whether a text could be taken for a formula or a number, or for one with its apostrophe.
    /// </summary>
    private static bool CanBeMistaken(string text, string column)
    {
        var bare = text.TrimStart('\'').TrimStart();
        return bare is ['=' or '+' or '-' or '@', ..] || NumberIn(bare, column) is not null;
    }

    /// <summary>Returns the position after the closing quote. Two quotes in a row stand for one.</summary>
    private static int ReadQuoted(string text, int opening, StringBuilder cell)
    {
        for (var at = opening + 1; at < text.Length; at++)
        {
            if (text[at] == '"' && (++at == text.Length || text[at] != '"'))
                return at;
            cell.Append(text[at]);
        }
        throw new InputException($"path: the quote on line {text.AsSpan(0, opening).Count('\n') + 1} is never closed");
    }

    private static object Value(string cell, string column) =>
        NumberIn(cell, column) ?? (object)(cell is ['\'', .. var text] && CanBeMistaken(text, column) ? text : cell);

    /// <summary>
    /// Reads a cell as a number, if it is one. Spreadsheets separate cells with semicolons where the comma is the
    /// decimal mark.
    /// </summary>
    private static double? NumberIn(string cell, string column) =>
        NumberText.TryParseDecimal(column == ";" ? cell.Replace(',', '.') : cell, out var number) ? number : null;

    /// <summary>
    /// Refuses a table that has another separator than the given one, since it would pass for one column of text.
    /// </summary>
    private static void RequireOwnSeparator(string text, string column, string row)
    {
        // In a table of semicolons or tabs, a comma may be a decimal mark.
        var others = column switch { " " => ";\t,", "," => ";\t", ";" => "\t", "\t" => ";", _ => "" };
        var lines = text[..Math.Min(text.Length, SampledCharacters)]
            .Split(row, 3, StringSplitOptions.RemoveEmptyEntries);
        if (lines is not [var first, var second, ..] || first.Contains(column) || first.Contains('"'))
            return;
        foreach (var other in others.Where(other => first.Trim().Contains(other) && second.Contains(other)))
            throw new InputException($"column: the cells are parted by {Json.Write($"{other}")}; give that as column");
    }

    private static void RequireSeparators(string column, string row)
    {
        if (column == "" || row == "" || column == row)
            throw new InputException("column: the column and row separators must differ, and not be empty");
    }

    private sealed class ColumnAttribute() : ParameterAttribute("What stands between cells.");

    private sealed class RowAttribute() : ParameterAttribute("What stands between rows.");
}
