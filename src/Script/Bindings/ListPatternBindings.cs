using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;
using LiveScales.Theory.Chance;

namespace LiveScales.Script.Bindings;

/// <summary>
/// Binds the patterns that go through a list. An item that is itself a pattern is played out in full.
/// </summary>
internal static class ListPatternBindings
{
    public static Builtin[] All =>
    [
        Over("Pseq", "repeats = 1, offset = 0", "The items in order, so many times through.", (call, list, reader) =>
            reader.Count(Math.Floor(call.Count(1, 1)) * list.Length).Select(i => i + (long)call.Number(2, 0))),
        Over("Pser", "length = 1, offset = 0", "So many items in order, round and round.", (call, _, reader) =>
            reader.Count(call.Count(1, 1)).Select(i => i + (long)call.Number(2, 0))),
        Over("Prand", "length = 1", "Items at random.", (call, list, reader) =>
            reader.Count(call.Count(1, 1)).Select(_ => (long)reader.Random.Next(list.Length))),
        Over("Pxrand", "length = 1", "Items at random, never the same twice running.", IndicesWithoutRepeats),
        Over("Pwrand", "weights: any, length = 1", "Items at random, by chances that add up to 1.", (call, _, reader) =>
            reader.Count(call.Count(2, 1)).Zip(reader.Stream(call[1]), (_, weights) =>
                (long)(Picks.WeightedIndex(reader.Random, weights.ToNumbers("weights")) ?? 0))),
        Over("Pshuf", "repeats = 1", "The items in one random order, so many times through.", (call, list, reader) =>
        {
            var order = reader.Count(list.Length).ToArray();
            reader.Random.Shuffle(order);
            return reader.Count(call.Count(1, 1)).SelectMany(_ => order);
        }),
    ];

    private static IEnumerable<long> IndicesWithoutRepeats(BuiltinCall call, JsValue[] list, PatternReader reader)
    {
        long index = reader.Random.Next(list.Length);
        foreach (var _ in reader.Count(call.Count(1, 1)))
        {
            index += 1 + reader.Random.Next(list.Length - 1);
            yield return index;
        }
    }

    /// <summary>Declares a list pattern by its stream of indices, which wrap around the list.</summary>
    private static Builtin Over(
        string name, string parameters, string summary,
        Func<BuiltinCall, JsValue[], PatternReader, IEnumerable<long>> indices) =>
        new(name, $"(list: any[], {parameters}): Pattern", summary, call =>
        {
            var list = call[0].ToList("list");
            if (list is [])
                throw new InputException("list: it is empty");
            call.RequireNumbers();
            return call.Pattern(reader => indices(call, list, reader)
                .SelectMany(index => reader.Embed(list[(index % list.Length + list.Length) % list.Length])));
        });
}
