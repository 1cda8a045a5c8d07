using System.Collections.Frozen;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Manual;

/// <summary>A family holds the functions whose names begin alike, such as <c>scale/</c>.</summary>
internal static class FunctionFamilies
{
    /// <summary>This family's functions draw, and the command of the same name calls them.</summary>
    public const string Pictures = "plot";

    private static readonly FrozenDictionary<string, string> Summaries = new Dictionary<string, string>
    {
        ["formant"] = "The table of sung vowels.",
        ["list"] = "SuperCollider's list methods, operators and range maps.",
        ["mct"] = "Modal colour theory, on real-valued scales.",
        ["mode"] = "Named scales as degrees of a tuning.",
        ["note"] = "Note names, and the table of note parameters.",
        [Pictures] = "Pictures as SVG; `livescales plot` writes them to files.",
        ["random"] = "Random choices and distributions.",
        ["scale"] = "Analysis of scales in equal divisions.",
        ["server"] = "A running server.",
        ["steps"] = "Named scales as ratios from the root.",
        ["text"] = "Numbers and times as text.",
        ["tuning"] = "Named tunings, generators and tuning files.",
    }.ToFrozenDictionary();

    public static IEnumerable<IGrouping<string, Function>> All =>
        Functions.All.Functions.GroupBy(function => function.Family);

    public static string SummaryOf(string family) => Summaries[family];
}
