using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;

namespace LiveScales.Script.Bindings;

/// <summary>Holds the receiver and the arguments of one call of a <see cref="Bindings.Builtin"/>.</summary>
internal sealed record BuiltinCall(
    Realm Realm, NamedPatternRegistry NamedPatterns, Builtin Builtin, JsValue This, JsValue[] Arguments)
{
    public ScriptContext Context => Realm.Context;

    public string Place => Realm.CallPlace ?? Builtin.Name;

    public JsValue this[int index] => index < Arguments.Length ? Arguments[index] : JsValue.Undefined;

    public JsValue Or(int index, JsValue fallback) => this[index].IsMissing() ? fallback : this[index];

    public double Number(int index, double fallback) => Or(index, fallback).ToNumber(Builtin.ParameterName(index));

    /// <summary>Reads an argument as a number of times, which may be infinite.</summary>
    public double Count(int index, double fallback = double.PositiveInfinity) =>
        Or(index, fallback) is JsNumber count && count.AsNumber() is double.PositiveInfinity
            ? double.PositiveInfinity : Number(index, fallback);

    /// <summary>
    /// Checks the arguments that are declared with a number as their default, before they are needed.
    /// </summary>
    public void RequireNumbers()
    {
        foreach (var index in Builtin.NumberParameters)
            Count(index, 0);
    }

    public T As<T>() where T : JsValue =>
        This as T ?? throw new InputException($"must be called on a {Builtin.Owner}, not on {This.Show()}");

    /// <summary>Makes a pattern. Unless it is given hints, it plays the parts that the call's arguments do.</summary>
    public Pattern Pattern(Func<PatternReader, IEnumerable<JsValue>> values, PartHints? hints = null) =>
        new(Realm, values) { Hints = hints ?? PartHints.Of([This, .. Arguments]) };
}
