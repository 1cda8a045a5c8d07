using LiveScales.Script.Bindings;

namespace LiveScales.Script.Patterns;

/// <summary>Patterns made from other patterns or from functions, and the way to read one by hand.</summary>
internal static class FilterPatterns
{
    public static Builtin[] All =>
    [
        Builtin.Pattern("Pn", "pattern: any, repeats = inf", "A pattern, so many times over.",
            (call, cursor) => cursor.Count(call.Count(1)).SelectMany(_ => cursor.Embed(call[0]))),
        Builtin.Pattern("Pstutter", "n: any, pattern: any", "Each value n times.",
            (call, cursor) => cursor.Stream(call[1]).Zip(cursor.Numbers(call[0], "n"))
                .SelectMany(each => cursor.Count(Math.Abs(each.Second)).Select(_ => each.First))),
        Builtin.Pattern("Pfin", "length: number, pattern: any", "The first values of a pattern.",
            (call, cursor) => cursor.Count(call.Count(0)).Zip(cursor.Stream(call[1]), (_, value) => value)),
        Builtin.Pattern("Pfunc", "f: (event: any) => any", "What a function gives for each event, until it gives null.",
            (call, cursor) => cursor.Stream(call[0])),
        Builtin.Pattern("Pkey", "key: string", "The value of an earlier key of the same event.",
            (call, cursor) => cursor.Count(double.PositiveInfinity).Select(_ => cursor.Event.Get(call[0]) switch
            {
                JsUndefined => throw new InputException($"Pkey: no key {call[0].Show()} comes before it"),
                var value => value,
            })),
        Builtin.Pattern("Pattern#collect", "f: (value: any) => any", "What a function makes of each value.",
            (call, cursor) => cursor.Stream(call.This).Select(value => call[0].Call(value))),
        Builtin.Pattern("Pattern#select", "f: (value: any) => any", "The values for which a function is true.",
            (call, cursor) => cursor.Stream(call.This).Where(value => call[0].Call(value).IsTrue())),
        .. "plus minus times divide mod".Split(' ').Select(Arithmetic),
        new("Pattern#asStream", "(): Stream", "A reader for the pattern's values.",
            call => new Stream(call.Realm, new Cursor(call.Realm).Stream(call.This).GetEnumerator())),
        new("Stream#next", "(): any", "The next value, or null at the end.", call => call.As<Stream>().Next()),
        new("Stream#nextN", "(n: number): any[]", "The next n values, or as many as there are.",
            call => call.As<Stream>().Take(call.Count(0))),
        new("Stream#all", "(): any[]", "All the values that are left.",
            call => call.As<Stream>().Take(double.PositiveInfinity)),
    ];

    private static Builtin Arithmetic(string name) => Builtin.Pattern(
        $"Pattern#{name}", "operand: any", $"As list.{name}, on each value and a number or another pattern.",
        (call, cursor) =>
            cursor.Stream(call.This).Zip(cursor.Stream(call[0]), (a, b) => Operate(call.Realm, name, a, b)));

    /// <summary>A rest on either side gives a rest, whose length is worked out like any other.</summary>
    private static JsValue Operate(Realm realm, string name, JsValue a, JsValue b)
    {
        if (a.IsString() || Event.IsRestWord(b))
            return a.IsString() ? a : b;
        var result = CatalogueBindings.Invoke(realm, $"list/{name}", Plain(a), Plain(b));
        return a is Rest || b is Rest ? new Rest(realm, result.IsNumber() ? result.AsNumber() : 1) : result;

        static JsValue Plain(JsValue value) => value is Rest rest ? rest.Beats : value;
    }

    private sealed class Stream(Realm realm, IEnumerator<JsValue> values) : Instance(realm, "Stream")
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
