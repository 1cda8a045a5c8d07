using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;
using LiveScales.Theory.Chance;
using LiveScales.Theory.Lists;

namespace LiveScales.Script.Bindings;

/// <summary>Binds the patterns that make numbers. Their steps and bounds may be patterns too.</summary>
internal static class NumberPatternBindings
{
    private const string Wholeness = "Whole bounds give whole numbers, unless whole is false.";

    public static Builtin[] All =>
    [
        Builtin.Pattern("Pseries", "start = 0, step?: any, length = inf",
            "An arithmetic run; the step is 1 if left out.",
            (call, reader) => Progression(call, reader, call.Number(0, 0), (value, step) => value + step)),
        Builtin.Pattern("Pgeom", "start = 1, grow?: any, length = inf", "A geometric run.",
            (call, reader) => Progression(call, reader, call.Number(0, 1), (value, grow) => value * grow)),
        Builtin.Pattern("Pwhite", "lo?: any, hi?: any, length = inf, whole?: boolean", $"Uniform numbers. {Wholeness}",
            (call, reader) => Bounds(call, reader, call.Count(2)).Select(range => (JsValue)Draws.Between(
                reader.Random, range.Low, range.High, IsWhole(call, 3, range.Low, range.High)))),
        Builtin.Pattern("Pexprand", "lo: any, hi: any, length = inf", "Numbers with every octave equally likely.",
            (call, reader) => Bounds(call, reader, call.Count(2)).Select(range =>
                (JsValue)Draws.Exponential(reader.Random, range.Low, range.High))),
        Builtin.Pattern("Pbrown", "lo?: any, hi?: any, step?: any, length = inf, whole?: boolean",
            $"A random walk, reflected at its bounds. {Wholeness}", Walk),
        Euclidean("Pbjorklund", "1 for a hit and 0 for a gap",
            (_, hits) => hits.Select(hit => (JsValue)(hit ? 1 : 0))),
        Euclidean("Pbjorklund2", "the steps from each hit to the next", Gaps),
        Euclidean("Peuclid", "\"note\" for a hit and \"rest\" for a gap, to use as an event's type",
            (_, hits) => hits.Select(hit => (JsValue)(hit ? "note" : "rest"))),
    ];

    /// <summary>
    /// Spreads hits evenly by Bjorklund's algorithm: the groups left over are dealt out to the others until one is
    /// left.
    /// </summary>
    private static bool[] Bjorklund(int hits, int steps)
    {
        var front = new[] { true };
        var fronts = hits;
        var back = new[] { false };
        var backs = steps - hits;
        while (Math.Min(fronts, backs) > 1)
        {
            var pairs = Math.Min(fronts, backs);
            var leftOver = fronts > backs ? front : back;
            front = [.. front, .. back];
            back = leftOver;
            backs = Math.Abs(fronts - backs);
            fronts = pairs;
        }
        return [.. Enumerable.Repeat(front, fronts).Concat(Enumerable.Repeat(back, backs)).SelectMany(group => group)];
    }

    private static IEnumerable<JsValue> Progression(
        BuiltinCall call, PatternReader reader, double value, Func<double, double, double> advance)
    {
        foreach (var (_, step) in reader.Count(call.Count(2)).Zip(reader.Numbers(call.Or(1, 1), "step")))
        {
            yield return value;
            value = advance(value, step);
        }
    }

    private static IEnumerable<JsValue> Walk(BuiltinCall call, PatternReader reader)
    {
        double? value = null;
        var steps = reader.Numbers(call.Or(2, 0.125), "step");
        foreach (var ((low, high), step) in Bounds(call, reader, call.Count(3)).Zip(steps))
        {
            var whole = IsWhole(call, 4, low, high, step);
            value ??= Draws.Between(reader.Random, low, high, whole);
            value = RangeMaps.Fold(value.Value + Draws.Between(reader.Random, -step, step, whole), low, high);
            yield return value.Value;
        }
    }

    private static IEnumerable<(double Low, double High)> Bounds(
        BuiltinCall call, PatternReader reader, double length) => reader
        .Count(length).Zip(reader.Numbers(call.Or(0, 0), "lo"), reader.Numbers(call.Or(1, 1), "hi"))
        .Select(each => (each.Second, each.Third));

    private static bool IsWhole(BuiltinCall call, int switchIndex, params double[] numbers) =>
        call.Or(switchIndex, !call[1].IsMissing() && numbers.All(double.IsInteger)).IsTrue();

    private static Builtin Euclidean(string name, string gives, Func<Realm, bool[], IEnumerable<JsValue>> read) =>
        Builtin.Pattern(name, "k: any, n: any, repeats = inf, offset = 0",
            $"A Euclidean rhythm of k hits in n steps: {gives}.",
            (call, reader) =>
                reader.Count(call.Count(2)).Zip(reader.Numbers(call[0], "k"), reader.Numbers(call[1], "n"))
                .SelectMany(cycle =>
                {
                    if (cycle.Third is < 1 or > 4096 || cycle.Second < 0 || cycle.Second > cycle.Third)
                        throw new InputException("n must be 1 to 4096, and k must be 0 to n");
                    var hits = Bjorklund((int)cycle.Second, (int)cycle.Third);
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
