using LiveScales.Script.Bindings;
using LiveScales.Theory.Chance;

namespace LiveScales.Script.Patterns;

/// <summary>Patterns that go through a list. An item that is itself a pattern is played out in full.</summary>
internal static class ListPatterns
{
    public static Builtin[] All =>
    [
        Over("Pseq", "repeats = 1, offset = 0", "The items in order, so many times through.", (call, list, cursor) =>
            cursor.Count(Math.Floor(call.Count(1, 1)) * list.Length).Select(i => i + (long)call.Number(2, 0))),
        Over("Pser", "length = 1, offset = 0", "So many items in order, round and round.", (call, _, cursor) =>
            cursor.Count(call.Count(1, 1)).Select(i => i + (long)call.Number(2, 0))),
        Over("Prand", "length = 1", "Items at random.", (call, list, cursor) =>
            cursor.Count(call.Count(1, 1)).Select(_ => (long)cursor.Random.Next(list.Length))),
        Over("Pxrand", "length = 1", "Items at random, never the same twice running.", (call, list, cursor) =>
        {
            long index = cursor.Random.Next(list.Length);
            return cursor.Count(call.Count(1, 1)).Select(_ => index += 1 + cursor.Random.Next(list.Length - 1));
        }),
        Over("Pwrand", "weights: any, length = 1", "Items at random, by chances that add up to 1.", (call, _, cursor) =>
            cursor.Count(call.Count(2, 1)).Zip(cursor.Stream(call[1]), (_, weights) =>
                (long)(Picks.WeightedIndex(cursor.Random, weights.ToNumbers("weights")) ?? 0))),
        Over("Pshuf", "repeats = 1", "The items in one random order, so many times through.", (call, list, cursor) =>
        {
            var order = cursor.Count(list.Length).ToArray();
            cursor.Random.Shuffle(order);
            return cursor.Count(call.Count(1, 1)).SelectMany(_ => order);
        }),
    ];

    /// <summary>Each is a stream of indices, which wrap around the list.</summary>
    private static Builtin Over(
        string name, string parameters, string summary, Func<Call, JsValue[], Cursor, IEnumerable<long>> indices) =>
        new(name, $"(list: any[], {parameters}): Pattern", summary, call =>
        {
            var list = call[0].ToList("list");
            if (list is [])
                throw new InputException("list: it is empty");
            call.RequireNumbers();
            return call.Pattern(cursor => indices(call, list, cursor)
                .SelectMany(index => cursor.Embed(list[(index % list.Length + list.Length) % list.Length])));
        });
}
