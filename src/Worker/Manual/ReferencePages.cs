using System.Globalization;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Worker.Manual;

/// <summary>Makes the pages of docs/reference from the declarations.</summary>
internal static class ReferencePages
{
    private const string Notice = "<!-- Written from the declarations by `livescales reference docs/reference`. -->";

    /// <summary>Gives the text of each page, by its file's name.</summary>
    public static Dictionary<string, string> All()
    {
        var pages = new Dictionary<string, string>
        {
            ["README.md"] = Page("Reference", IndexBlocks()),
            ["addresses.md"] = Page("Control addresses", AddressBlocks()),
            ["notes.md"] = Page("Note parameters", NoteParametersPage.Blocks()),
        };
        foreach (var family in FunctionFamilies.All)
        {
            var summary = FunctionFamilies.SummaryOf(family.Key);
            pages.Add($"{family.Key}.md", Page(family.Key, [summary, .. family.SelectMany(BlocksOf)]));
        }
        return pages;
    }

    private static string Page(string title, IEnumerable<string> blocks) =>
        Markdown.Document([Notice, $"# {title}", .. blocks]);

    private static IEnumerable<string> IndexBlocks()
    {
        yield return "[Control addresses](addresses.md) and [note parameters](notes.md) play the instrument. "
            + "Functions answer [queries](../osc.md#queries), and are objects in [patches](../live-coding.md).";
        yield return Markdown.Table(["Family", "Functions", "Holds"], FunctionFamilies.All.Select(RowOf));
    }

    private static IEnumerable<string> AddressBlocks()
    {
        foreach (var chapter in AddressBook.Chapters)
        {
            yield return $"## {chapter.Title}";
            foreach (var block in chapter.Addresses.SelectMany(BlocksOf))
                yield return block;
        }
    }

    private static string[] BlocksOf(Function function) =>
    [
        $"## {function.Name}",
        function.Summary,
        Markdown.Table(["Parameter", "Meaning", "Values"], function.Parameters.Select(RowOf)),
        Markdown.ShellBlock(ExampleCommand.Of(function)),
    ];

    private static string[] BlocksOf(ControlAddress address) =>
    [
        $"### {address.Address}",
        $"`{address.Usage}`",
        DescriptionOf(address),
        Markdown.Table(["Argument", "Meaning", "Values"], address.Explained.Select(RowOf)),
        Markdown.ShellBlock(ExampleCommand.Of(address)),
    ];

    private static string DescriptionOf(ControlAddress address)
    {
        var description = address.Summary;
        var words = address.StartingArguments().Select(value => Convert.ToString(value, CultureInfo.InvariantCulture));
        var startingArguments = string.Join(' ', words);
        if (startingArguments != "")
            description += $" At the start: `{startingArguments}`.";
        if (address.IsForPart)
            description += " It is [for any part](../parts.md#addressing-a-part).";

        if (address.NeedsTrust)
            description += " Another machine must be [trusted](../trust.md).";
        return description;
    }

    private static string[] RowOf(IGrouping<string, Function> family) =>
        [$"[{family.Key}]({family.Key}.md)", $"{family.Count()}", FunctionFamilies.SummaryOf(family.Key)];

    private static string[] RowOf(Parameter parameter) =>
        [$"`{parameter.Name}`", parameter.About.Summary, ValueText.Of(parameter)];

    private static string[] RowOf(Argument argument) =>
        [$"`{argument.Name}`", argument.Summary, ValueText.Of(argument)];
}
