using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;

namespace LiveScales.Script.Bindings;

/// <summary>Binds the patterns made from other patterns or from functions, and the way to read one by hand.</summary>
internal static class FilterPatternBindings
{
    public static Builtin[] All =>
    [
        Builtin.Pattern("Pn", "pattern: any, repeats = inf", "A pattern, so many times over.",
            (call, reader) => reader.Count(call.Count(1)).SelectMany(_ => reader.Embed(call[0]))),
        Builtin.Pattern("Pstutter", "n: any, pattern: any", "Each value n times.",
            (call, reader) => reader.Stream(call[1]).Zip(reader.Numbers(call[0], "n"))
                .SelectMany(each => reader.Count(Math.Abs(each.Second)).Select(_ => each.First))),
        Builtin.Pattern("Pfin", "length: number, pattern: any", "The first values of a pattern.",
            (call, reader) => reader.Count(call.Count(0)).Zip(reader.Stream(call[1]), (_, value) => value)),
        Builtin.Pattern("Pfunc", "f: (event: any) => any", "What a function gives for each event, until it gives null.",
            (call, reader) => reader.Stream(call[0])),
        Builtin.Pattern("Pkey", "key: string", "The value of an earlier key of the same event.",
            (call, reader) => reader.Count(double.PositiveInfinity).Select(_ => reader.Event.Get(call[0]) switch
            {
                JsUndefined => throw new InputException($"Pkey: no key {call[0].Show()} comes before it"),
                var value => value,
            })),
        Builtin.Pattern("Pattern#collect", "f: (value: any) => any", "What a function makes of each value.",
            (call, reader) => reader.Stream(call.This).Select(value => call[0].Call(value))),
        Builtin.Pattern("Pattern#select", "f: (value: any) => any", "The values for which a function is true.",
            (call, reader) => reader.Stream(call.This).Where(value => call[0].Call(value).IsTrue())),
        .. "plus minus times divide mod".Split(' ').Select(Arithmetic),
        new("Pattern#asStream", "(): Stream", "A reader for the pattern's values.",
            call => new StreamObject(call.Realm, new PatternReader(call.Realm).Stream(call.This).GetEnumerator())),
        new("Stream#next", "(): any", "The next value, or null at the end.", call => call.As<StreamObject>().Next()),
        new("Stream#nextN", "(n: number): any[]", "The next n values, or as many as there are.",
            call => call.As<StreamObject>().Take(call.Count(0))),
        new("Stream#all", "(): any[]", "All the values that are left.",
            call => call.As<StreamObject>().Take(double.PositiveInfinity)),
    ];

    private static Builtin Arithmetic(string name) => Builtin.Pattern(
        $"Pattern#{name}", "operand: any", $"As list.{name}, on each value and a number or another pattern.",
        (call, reader) =>
            reader.Stream(call.This).Zip(reader.Stream(call[0]), (a, b) => Operate(call.Realm, name, a, b)));

    /// <summary>
    /// Applies an operator. A rest on either side gives a rest, whose length is worked out like any other.
    /// </summary>
    private static JsValue Operate(Realm realm, string name, JsValue a, JsValue b)
    {
        if (a.IsString())
            return a;
        if (PatternEvent.IsRestWord(b))
            return b;
        var result = CatalogueBindings.Invoke(realm, $"list/{name}", Plain(a), Plain(b));
        return a is Rest || b is Rest ? new Rest(realm, result.IsNumber() ? result.AsNumber() : 1) : result;

        static JsValue Plain(JsValue value) => value is Rest rest ? rest.Beats : value;
    }

    private sealed class StreamObject(Realm realm, IEnumerator<JsValue> values) : ScriptObject(realm, "Stream")
    {
        public JsValue Next() => values.MoveNext() ? values.Current : Null;

        public JsArray Take(double count)
        {
            var taken = new List<JsValue>();
            while (taken.Count + 1 <= count && values.MoveNext())
            {
                taken.Add(values.Current);
                Workload.RequireResults(taken.Count, "is the pattern endless?");
            }
            return new JsArray(Engine, [.. taken]);
        }
    }
}
