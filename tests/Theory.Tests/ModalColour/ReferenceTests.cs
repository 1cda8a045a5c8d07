using System.Runtime.CompilerServices;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Tests.ModalColour;

public class ReferenceTests
{
    /// <summary>Results of the R package musicMCT, corrected where docs/modal-colour.md says we differ.</summary>
    [Fact]
    public void Functions_give_what_musicMCT_gives() => Assert.All(File.ReadLines(CasesPath()), line =>
    {
        var row = (Dictionary<string, object?>)Json.Parse(line)!;
        var function = FunctionCatalogue.Theory[(string)row["fn"]!];
        var got = Json.ToData(function.Call(Arguments.FromData(function, row["args"]), new CallContext()));
        var holds = row.ContainsKey("unordered") && (row["want"], got) is (List<object?> wanted, List<object?> rows)
            ? wanted.Count == rows.Count && wanted.TrueForAll(want => rows.Exists(found => Matches(want, found)))
            : Matches(row["want"], got);
        Assert.True(holds, Json.Write(got));
    });

    private static bool Matches(object? want, object? got) => (want, got) switch
    {
        (double a, double b) => Math.Abs(a - b) < 1e-6,
        (List<object?> a, List<object?> b) => a.Count == b.Count && a.Zip(b, Matches).All(same => same),
        (Dictionary<string, object?> a, Dictionary<string, object?> b) => a.Keys.All(key => Matches(a[key], b[key])),
        _ => Equals(want, got),
    };

    private static string CasesPath([CallerFilePath] string source = "") =>
        Path.Combine(Path.GetDirectoryName(source)!, "musicmct.jsonl");
}
