using LiveScales.Theory;
using Spectre.Console;

namespace LiveScales.Host.Cli;

/// <summary>
/// Shows a result to a person: a list on a line, a list of lists a row to a line, and records as tables.
/// </summary>
internal static class ResultPrinter
{
    /// <summary>A table has at most this many rows. A longer one is slow to lay out and no easier to read.</summary>
    private const int MostTableRows = 2000;

    private const int WidthWhenPiped = 120;

    public static void Print(object? data)
    {
        if (data is Dictionary<string, object?> fields)
            PrintRecord(fields);
        else if (IsTable(data, out var records))
            Write(TableOf(records));
        else
            Terminal.Say(Lines(data));
    }

    /// <summary>Prints a record: its plain fields make one table, and each list of records another.</summary>
    private static void PrintRecord(Dictionary<string, object?> fields)
    {
        var table = new Table().Border(TableBorder.Rounded).HideHeaders().AddColumns("", "");
        foreach (var (name, value) in fields.Where(field => !IsTable(field.Value, out _)))
            table.AddRow(Cell(name), Cell(Lines(value)));
        if (table.Rows.Count > 0)
            Write(table);
        foreach (var (name, value) in fields)
        {
            if (!IsTable(value, out var records))
                continue;
            Terminal.Say(name);
            Write(TableOf(records));
        }
    }

    private static bool IsTable(object? data, out List<Dictionary<string, object?>> records)
    {
        records = [.. (data as List<object?> ?? []).OfType<Dictionary<string, object?>>()];
        return records.Count is > 0 and <= MostTableRows && records.Count == ((List<object?>)data!).Count;
    }

    private static Table TableOf(List<Dictionary<string, object?>> records)
    {
        var names = records.SelectMany(record => record.Keys).Distinct().ToList();
        var table = new Table().Border(TableBorder.Rounded)
            .AddColumns([.. names.Select(name => new TableColumn(Cell(name)))]);
        foreach (var record in records)
            table.AddRow(names.Select(name => Cell(Lines(record.GetValueOrDefault(name)))));
        return table;
    }

    private static Text Cell(string text) => new(Terminal.Harmless(text));

    private static void Write(Table table)
    {
        if (Console.IsOutputRedirected)
            AnsiConsole.Profile.Width = WidthWhenPiped;
        AnsiConsole.Write(table);
    }

    private static string Lines(object? data) =>
        data is List<object?> items && items.Exists(item => item is List<object?> or Dictionary<string, object?>)
        ? string.Join('\n', items.Select(item => Line(item, isNested: false)))
        : Line(data, isNested: false);

    private static string Line(object? data, bool isNested) => data switch
    {
        List<object?> items when isNested || items.Count == 0 =>
            $"[{string.Join(' ', items.Select(item => Line(item, true)))}]",
        List<object?> items => string.Join(' ', items.Select(item => Line(item, true))),
        Dictionary<string, object?> fields when isNested => $"{{{Line(fields, false)}}}",
        Dictionary<string, object?> fields =>
            string.Join(", ", fields.Select(field => $"{field.Key} {Line(field.Value, true)}")),
        double number when double.IsInteger(number) => NumberText.Format(number),
        double number => number.ToString("G10", System.Globalization.CultureInfo.InvariantCulture).Replace('E', 'e'),
        bool on => on ? "true" : "false",
        _ => data as string ?? "null",
    };
}
