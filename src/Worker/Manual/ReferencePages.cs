using System.Globalization;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Manual;

/// <summary>The pages of docs/reference, made from the declarations.</summary>
internal static class ReferencePages
{
    private const string Notice = "<!-- Written from the declarations by `livescales reference docs/reference`. -->";

    /// <summary>The text of each, by its file's name.</summary>
    public static Dictionary<string, string> All()
    {
        var families = Functions.All.Functions.GroupBy(function => function.Family).ToList();
        var pages = families.ToDictionary(family => $"{family.Key}.md", family =>
            Page(family.Key, [Help.SummaryOf(family.Key), .. family.SelectMany(Entry)]));
        pages["addresses.md"] = Page("Control addresses", AddressBook.Chapters.SelectMany(chapter =>
            chapter.Addresses.SelectMany(Entry).Prepend($"## {chapter.Title}")));
        pages["notes.md"] = Page("Note parameters", [
            "For `/note/*`, `/set` and patterns. A note's pitch is one of `freq`, `key` and `degree`.",
            Table(["Name", "Meaning", "Range", "Default"], NoteParameters.All.Select(Row))]);
        pages["README.md"] = Page("Reference", [
            "[Control addresses](addresses.md) and [note parameters](notes.md) play the instrument. "
            + "Functions answer [queries](../osc.md#queries), and are objects in [patches](../live-coding.md).",
            Table(["Family", "Functions", "Holds"], families.Select(string[] (family) =>
                [$"[{family.Key}]({family.Key}.md)", $"{family.Count()}", Help.SummaryOf(family.Key)]))]);
        return pages;
    }

    private static string[] Entry(Function function) =>
    [
        $"## {function.Name}", function.Summary,
        Table(["Parameter", "Meaning", "Values"], function.Parameters.Select(string[] (parameter) =>
            [$"`{parameter.Name}`", parameter.About.Summary, Help.Facts(parameter)])),
        Shell(Help.ExampleOf(function)),
    ];

    private static string[] Entry(ControlAddress address) =>
    [
        $"### {address.Address}", $"`{address.Usage}`",
        address.Summary + StartOf(address)
            + (address.NeedsTrust ? " Another machine must be [trusted](../trust.md)." : ""),
        Table(["Argument", "Meaning", "Values"], address.Arguments.Select(string[] (argument) =>
            [$"`{argument.Name}`", argument.Summary, Help.Facts(argument)])),
        Shell(Help.ExampleOf(address)),
    ];

    private static string StartOf(ControlAddress address)
    {
        var words = address.StartingArguments().Select(value => Convert.ToString(value, CultureInfo.InvariantCulture));
        var arguments = string.Join(' ', words);
        return arguments == "" ? "" : $" At the start: `{arguments}`.";
    }

    private static string[] Row(NoteParameter info)
    {
        var names = new InstrumentState().ChoicesFor(info);
        return
        [
            $"`{info.Name}`", info.Summary, info.Min == info.Max ? "" : Help.Range(info.Min, info.Max),
            names.IsEmpty ? NumberText.Format(info.Default) : $"`{names[(int)info.Default]}`",
        ];
    }

    private static string Shell(string command) => $"```sh\n{command}\n```";

    private static string Table(string[] heads, IEnumerable<string[]> rows) => rows.Any()
        ? string.Join('\n', rows.Prepend(Array.ConvertAll(heads, _ => "---")).Prepend(heads)
            .Select(cells => $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|")))} |"))
        : "";

    private static string Page(string title, IEnumerable<string> blocks) =>
        string.Join("\n\n", blocks.Where(block => block != "").Prepend($"# {title}").Prepend(Notice)) + "\n";
}
