using LiveScales.Script.Bindings;
using LiveScales.Theory.Chance;
using LiveScales.Theory.Lists;

namespace LiveScales.Script.Patterns;

/// <summary>Patterns that make numbers. Their steps and bounds may be patterns too.</summary>
internal static class NumberPatterns
{
    private const string Wholeness = "Whole bounds give whole numbers, unless whole is false.";

    public static Builtin[] All =>
    [
        Builtin.Pattern("Pseries", "start = 0, step?: any, length = inf",
            "An arithmetic run; the step is 1 if left out.",
            (call, cursor) => Run(call, cursor, call.Number(0, 0), (value, step) => value + step)),
        Builtin.Pattern("Pgeom", "start = 1, grow?: any, length = inf", "A geometric run.",
            (call, cursor) => Run(call, cursor, call.Number(0, 1), (value, grow) => value * grow)),
        Builtin.Pattern("Pwhite", "lo?: any, hi?: any, length = inf, whole?: boolean", $"Uniform numbers. {Wholeness}",
            (call, cursor) => Bounds(call, cursor, call.Count(2)).Select(range => (JsValue)Draws.Between(
                cursor.Random, range.Low, range.High, IsWhole(call, 3, range.Low, range.High)))),
        Builtin.Pattern("Pexprand", "lo: any, hi: any, length = inf", "Numbers with every octave equally likely.",
            (call, cursor) => Bounds(call, cursor, call.Count(2)).Select(range =>
                (JsValue)Draws.Exponential(cursor.Random, range.Low, range.High))),
        Builtin.Pattern("Pbrown", "lo?: any, hi?: any, step?: any, length = inf, whole?: boolean",
            $"A random walk, reflected at its bounds. {Wholeness}", Walk),
        Euclidean("Pbjorklund", "1 for a hit and 0 for a gap",
            (_, hits) => hits.Select(hit => (JsValue)(hit ? 1 : 0))),
        Euclidean("Pbjorklund2", "the steps from each hit to the next", Gaps),
        Euclidean("Peuclid", "\"note\" for a hit and \"rest\" for a gap, to use as an event's type",
            (_, hits) => hits.Select(hit => (JsValue)(hit ? "note" : "rest"))),
    ];

    /// <summary>Bjorklund's algorithm: the groups left over are dealt out to the others until one is left.</summary>
    public static bool[] Spread(int hits, int steps)
    {
        var front = new[] { true };
        var fronts = hits;
        var back = new[] { false };
        var backs = steps - hits;
        while (Math.Min(fronts, backs) > 1)
        {
            (front, fronts, back, backs) =
                ([.. front, .. back], Math.Min(fronts, backs), fronts > backs ? front : back, Math.Abs(fronts - backs));
        }
        return [.. Enumerable.Repeat(front, fronts).Concat(Enumerable.Repeat(back, backs)).SelectMany(group => group)];
    }

    private static IEnumerable<JsValue> Run(
        Call call, Cursor cursor, double value, Func<double, double, double> advance)
    {
        foreach (var (_, step) in cursor.Count(call.Count(2)).Zip(cursor.Numbers(call.Or(1, 1), "step")))
        {
            yield return value;
            value = advance(value, step);
        }
    }

    private static IEnumerable<JsValue> Walk(Call call, Cursor cursor)
    {
        double? value = null;
        var steps = cursor.Numbers(call.Or(2, 0.125), "step");
        foreach (var ((low, high), step) in Bounds(call, cursor, call.Count(3)).Zip(steps))
        {
            var whole = IsWhole(call, 4, low, high, step);
            value ??= Draws.Between(cursor.Random, low, high, whole);
            value = RangeMaps.Fold(value.Value + Draws.Between(cursor.Random, -step, step, whole), low, high);
            yield return value.Value;
        }
    }

    private static IEnumerable<(double Low, double High)> Bounds(Call call, Cursor cursor, double length) => cursor
        .Count(length).Zip(cursor.Numbers(call.Or(0, 0), "lo"), cursor.Numbers(call.Or(1, 1), "hi"))
        .Select(each => (each.Second, each.Third));

    private static bool IsWhole(Call call, int switchIndex, params double[] numbers) =>
        call.Or(switchIndex, !call[1].IsMissing() && numbers.All(double.IsInteger)).IsTrue();

    private static Builtin Euclidean(string name, string gives, Func<Realm, bool[], IEnumerable<JsValue>> read) =>
        Builtin.Pattern(name, "k: any, n: any, repeats = inf, offset = 0",
            $"A Euclidean rhythm of k hits in n steps: {gives}.",
            (call, cursor) =>
                cursor.Count(call.Count(2)).Zip(cursor.Numbers(call[0], "k"), cursor.Numbers(call[1], "n"))
                .SelectMany(cycle =>
                {
                    if (cycle.Third is < 1 or > 4096 || cycle.Second < 0 || cycle.Second > cycle.Third)
                        throw new InputException("n must be 1 to 4096, and k must be 0 to n");
                    var hits = Spread((int)cycle.Second, (int)cycle.Third);
                    var offset = (int)RangeMaps.Wrap(call.Number(3, 0), 0, hits.Length);
                    return read(call.Realm, [.. hits[offset..], .. hits[..offset]]);
                }));

    private static IEnumerable<JsValue> Gaps(Realm realm, bool[] hits)
    {
        var onsets = Enumerable.Range(0, hits.Length).Where(step => hits[step]).ToArray();
        return onsets is [] ? [new Rest(realm, hits.Length)] : onsets.Select((onset, i) =>
            (JsValue)((i + 1 < onsets.Length ? onsets[i + 1] : onsets[0] + hits.Length) - onset));
    }
}
