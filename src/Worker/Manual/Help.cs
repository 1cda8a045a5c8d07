using LiveScales.Engine.Voices;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Manual;

/// <summary>Help for the terminal, made from the declarations.</summary>
internal static class Help
{
    /// <summary>The family of the functions that draw, which the command of the same name calls.</summary>
    public const string PictureFamily = "plot";

    private static readonly Dictionary<string, string> FamilySummaries = new()
    {
        ["formant"] = "The table of sung vowels.",
        ["list"] = "SuperCollider's list methods, operators and range maps.",
        ["mct"] = "Modal colour theory, on real-valued scales.",
        ["mode"] = "Named scales as degrees of a tuning.",
        ["note"] = "Note names.",
        ["plot"] = "Pictures as SVG; `livescales plot` writes them to files.",
        ["random"] = "Random choices and distributions.",
        ["scale"] = "Analysis of scales in equal divisions.",
        ["server"] = "A running server.",
        ["steps"] = "Named scales as ratios from the root.",
        ["text"] = "Numbers and times as text.",
        ["tuning"] = "Named tunings, generators and tuning files.",
    };

    public static string SummaryOf(string family) => FamilySummaries[family];

    public static string Families() =>
        Columns(Functions.All.Functions.GroupBy(function => function.Family)
            .Select(family => ($"{family.Key} ({family.Count()})", SummaryOf(family.Key))))
        + "\n\nNext: `livescales query scale` lists a family, "
        + "and `livescales query scale/modes --help` explains a function.";

    /// <summary>Null if there is no such family.</summary>
    public static string? Family(string name) => FamilySummaries.ContainsKey(name.TrimEnd('/'))
        ? Columns(Functions.All.Functions.Where(function => function.Family == name.TrimEnd('/')).Select(
            function => (function.Name, function.Summary)))
        : null;

    public static string Addresses() =>
        string.Join("\n\n", AddressBook.Chapters.Select(chapter => chapter.Title + "\n"
            + Columns(chapter.Addresses.Select(address => (address.Address, address.Summary)))))
        + "\n\nNext: `livescales send /note/on --help` explains an address.";

    public static string Of(Function function) => Page(
        function.Name, function.Summary,
        function.Parameters.Select(parameter => (parameter.Name, $"{parameter.About.Summary} ({Facts(parameter)})")),
        ExampleOf(function));

    public static string Of(ControlAddress address) => Page(
        address.Usage, address.Summary,
        address.Arguments.SelectMany(argument => argument.Kind == ArgumentKind.NoteSettings
            ? NoteParameters.All.Select(info => (info.Name, info.Summary))
            : [(argument.Name, Facts(argument) is { Length: > 0 } facts ? $"{argument.Summary} ({facts})"
                : argument.Summary)]),
        ExampleOf(address));

    public static string ExampleOf(ControlAddress address) => CommandLine($"send {address.Address}", address.Example);

    public static string ExampleOf(Function function) => function switch
    {
        { ScriptExample: { } code } => $"livescales send /eval '{code}'",
        { Family: PictureFamily } when function.Name.Split('/') is [var plot, var kind] =>
            CommandLine($"{plot} {kind}", $"{function.Example} -o {kind}.svg"),
        _ => CommandLine($"query {function.Name}", function.Example),
    };

    /// <summary>Type, limits and default.</summary>
    public static string Facts(Parameter parameter) => string.Join("; ", new[]
    {
        parameter.Type.Expected,
        parameter.Limits,
        parameter.Default is not null && !parameter.IsRest ? $"default {Json.Write(parameter.Default)}"
            : parameter.IsOptional ? "optional" : "",
        parameter.About.Live == LiveDefault.None ? "" : "a server supplies its own",
    }.Where(fact => fact != ""));

    public static string Facts(Argument argument) => string.Join("; ", new[]
    {
        argument.IsNumeric
            ? $"{(argument.Kind == ArgumentKind.Whole ? "whole, " : "")}{Range(argument.Min, argument.Max)}"
            : string.Join(", ", argument.Choices),
        argument.MostValues > 0 ? $"at most {argument.MostValues} of them" : "",
        double.IsNaN(argument.Default) ? ""
            : argument.IsNumeric ? $"default {NumberText.Format(argument.Default)}"
            : $"default {argument.Choices[(int)argument.Default]}",
    }.Where(fact => fact != ""));

    public static string Range(double least, double most) => $"{NumberText.Format(least)} to {NumberText.Format(most)}";

    /// <summary>Quotes what a shell would otherwise take for its own.</summary>
    private static string CommandLine(string command, string arguments) => string.Join(' ', Word.Split(arguments)
        .Select(word => DataType.Text(word)!)
        .Select(text => text != "" && text.All(IsPlainToAShell) ? text : $"'{text}'")
        .Prepend($"livescales {command}"));

    private static bool IsPlainToAShell(char letter) => char.IsLetterOrDigit(letter) || "/.-_+,:".Contains(letter);

    private static string Page(string title, string summary, IEnumerable<(string, string)> parameters,
        string example) =>
        string.Join("\n\n",
            new[] { $"{title}\n  {summary}", Columns(parameters), $"Example:\n  {example}" }.Where(part => part != ""));

    private static string Columns(IEnumerable<(string Name, string Text)> rows)
    {
        var width = rows.Select(row => row.Name.Length).DefaultIfEmpty().Max();
        return string.Join('\n', rows.Select(row => $"  {row.Name.PadRight(width)}  {row.Text}"));
    }
}
