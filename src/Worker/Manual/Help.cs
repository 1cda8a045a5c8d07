using LiveScales.Engine.Voices;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Theory.Catalogue;
using HelpRow = (string Name, string Text);

namespace LiveScales.Worker.Manual;

/// <summary>Makes the text of the terminal's help from the declarations.</summary>
internal static class Help
{
    /// <summary>Lists the families of functions.</summary>
    public static string Families()
    {
        var rows = FunctionFamilies.All.Select(
            family => ($"{family.Key} ({family.Count()})", FunctionFamilies.SummaryOf(family.Key)));
        return Paragraphs(
            Columns(rows),
            "Next: `livescales query scale` lists a family, "
            + "and `livescales query scale/modes --help` explains a function.");
    }

    /// <summary>Lists the functions of a family, or gives null if there is no such family.</summary>
    public static string? Family(string name)
    {
        var family = FunctionFamilies.All.FirstOrDefault(each => each.Key == name.TrimEnd('/'));
        if (family is null)
            return null;
        return Columns(family.Select(function => (function.Name, function.Summary)));
    }

    /// <summary>Lists the control addresses, chapter by chapter.</summary>
    public static string Addresses()
    {
        var chapters = new List<string>();
        foreach (var chapter in AddressBook.Chapters)
        {
            var rows = chapter.Addresses.Select(address => (address.Address, address.Summary));
            chapters.Add($"{chapter.Title}\n{Columns(rows)}");
        }
        return Paragraphs([.. chapters, "Next: `livescales send /note/on --help` explains an address."]);
    }

    public static string Of(Function function)
    {
        var rows = function.Parameters.Select(
            parameter => (parameter.Name, $"{parameter.About.Summary} ({ValueText.Of(parameter)})"));
        return Topic(function.Name, function.Summary, rows, ExampleCommand.Of(function));
    }

    public static string Of(ControlAddress address)
    {
        var summary = address.IsForPart ? $"{address.Summary}\n  {ForAnyPart(address)}" : address.Summary;
        return Topic(address.Usage, summary, address.Explained.SelectMany(RowsOf), ExampleCommand.Of(address));
    }

    private static string ForAnyPart(ControlAddress address) =>
        $"For any part: {PartAddress.Prefix}NAME{new PartAddress(address.Address).Rest}";

    private static IEnumerable<HelpRow> RowsOf(Argument argument)
    {
        if (argument.Kind == ArgumentKind.NoteSettings)
            return NoteParameters.All.Select(parameter => (parameter.Name, parameter.Summary));
        var values = ValueText.Of(argument);
        return [(argument.Name, values == "" ? argument.Summary : $"{argument.Summary} ({values})")];
    }

    private static string Topic(string title, string summary, IEnumerable<HelpRow> rows, string example) =>
        Paragraphs($"{title}\n  {summary}", Columns(rows), $"Example:\n  {example}");

    private static string Paragraphs(params string[] paragraphs) =>
        string.Join("\n\n", paragraphs.Where(paragraph => paragraph != ""));

    private static string Columns(IEnumerable<HelpRow> rows)
    {
        var width = rows.Select(row => row.Name.Length).DefaultIfEmpty().Max();
        return string.Join('\n', rows.Select(row => $"  {row.Name.PadRight(width)}  {row.Text}"));
    }
}
