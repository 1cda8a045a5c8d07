using Jint.Native.Function;
using Jint.Native.Symbol;
using Jint.Runtime.Interop;
using LiveScales.Script.Interpreter;

namespace LiveScales.Script.Patterns;

/// <summary>
/// Reads a pattern once: it turns whatever a script wrote into streams, and knows the event being built.
/// </summary>
internal sealed class PatternReader(Realm realm)
{
    public Realm Realm => realm;

    public Random Random => realm.Context.Random;

    /// <summary>Gets the event so far, which is what Pkey and functions see.</summary>
    public JsValue Event { get; set; } = new JsObject(realm.Engine);

    /// <summary>Is called with a Pmono's number when the Pmono ends, so that its note is released.</summary>
    public Action<double>? MonoEnded { get; init; }

    /// <summary>Is called before a Pdef inside the pattern is asked for a value.</summary>
    public Action<NamedSource>? SourceRead { get; init; }

    /// <summary>Is called with the beats that an event lasts in its own member of a Ppar.</summary>
    public Action<double>? MemberRead { get; init; }

    /// <summary>Reads an item of a list: a pattern gives all its values, and anything else just itself.</summary>
    public IEnumerable<JsValue> Embed(JsValue value) => Expand(value) ?? [Resolve(value)];

    /// <summary>Reads the value of a key: a pattern gives all its values, and anything else goes on for ever.</summary>
    public IEnumerable<JsValue> Stream(JsValue value) =>
        (Expand(value) ?? Count(double.PositiveInfinity).Select(_ => Resolve(value))).TakeWhile(IsValue);

    public IEnumerable<double> Numbers(JsValue value, string name) => Stream(value).Select(each => each.ToNumber(name));

    /// <summary>
    /// Counts from 0. Every loop goes through here, so that an empty pattern repeated for ever is caught.
    /// </summary>
    public IEnumerable<long> Count(double times)
    {
        for (long i = 0; i + 1 <= times; i++)
        {
            realm.Limiter.CheckStackAndTime();
            yield return i;
        }
    }

    private static bool IsValue(JsValue value) => !value.IsMissing();

    /// <summary>Calls a function with the event, or without it if it is one of ours, such as Scale.major.</summary>
    private JsValue Resolve(JsValue value) =>
        value is ClrFunction ? value.Call() : value is Function ? value.Call(Event) : value;

    private IEnumerable<JsValue>? Expand(JsValue value) => value switch
    {
        Pattern pattern => pattern.Values(this),
        ObjectInstance when value.Get(GlobalSymbolRegistry.ToStringTag).ToString() is "Generator" or "GeneratorFunction"
            => Generate(value),
        _ => null,
    };

    private IEnumerable<JsValue> Generate(JsValue source)
    {
        var generator = source is Function ? source.Call(Event) : source;
        var next = generator.Get("next");
        foreach (var _ in Count(double.PositiveInfinity))
        {
            var step = generator.AsObject().Engine.Call(next, generator, [Event]);
            if (step.Get("done").AsBoolean())
                yield break;
            foreach (var value in Embed(step.Get("value")))
                yield return value;
        }
    }
}
