using System.Text.Json.Nodes;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Tests.Scales;

/// <summary>Values of edo.js, corrected where it departs from its own documentation.</summary>
public class KnownValueTests
{
    private static readonly ILookup<string, JsonNode> Cases = File
        .ReadLines(Path.Combine(AppContext.BaseDirectory, "Scales", "cases.jsonl"))
        .Select(line => JsonNode.Parse(line)!)
        .ToLookup(known => (string)known["fn"]!);

    public static TheoryData<string> Functions => [.. Cases.Select(cases => cases.Key)];

    [Theory]
    [MemberData(nameof(Functions))]
    public void Gives_the_known_values(string name) => Assert.All(Cases[name], known =>
    {
        var function = FunctionCatalogue.Theory[name];
        var arguments = Arguments.FromData(function, Json.Parse(known["args"]!.ToJsonString()));
        var got = JsonNode.Parse(Json.Write(function.Call(arguments, new CallContext())))!;
        if (known["unordered"] is not null && got is JsonArray items)
            Assert.Equal(known["want"]!.AsArray().Select(Canonical).Order(), items.Select(Canonical).Order());
        else
            Assert.Equal(Canonical(known["want"]), Canonical(got));
    });

    /// <summary>Text that ignores the order of keys and the last few digits.</summary>
    private static string Canonical(JsonNode? node) => node switch
    {
        JsonArray items => $"[{string.Join(',', items.Select(Canonical))}]",
        JsonObject fields => $"{{{string.Join(',', fields.Select(f => $"{f.Key}:{Canonical(f.Value)}").Order())}}}",
        JsonValue value when value.TryGetValue(out double number) => Json.Write(Math.Round(number, 9)),
        _ => node!.ToJsonString(),
    };
}
