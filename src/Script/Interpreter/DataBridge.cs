using System.Collections;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Lists;
using Function = Jint.Native.Function.Function;

namespace LiveScales.Script.Interpreter;

/// <summary>
/// Carries values between a script and the catalogue's plain data, for one call. What came from the script goes back
/// as the very same object, so a list of patterns can be shuffled like a list of numbers.
/// </summary>
internal sealed class DataBridge(Realm realm)
{
    private readonly Dictionary<object, JsValue> originals = new(ReferenceEqualityComparer.Instance);
    private int count;

    public object? ToData(JsValue value) => ToData(value, depth: 0, Wrap);

    /// <summary>Gives a value as data for a message, in which a part stands for its name.</summary>
    public object? ToArgument(JsValue value) =>
        ToData(value, depth: 0, other => (other as ScriptObject)?.TextInMessages ?? Wrap(other));

    /// <summary>
    /// Gives a value as data that can be printed or sent: patterns and functions become their descriptions.
    /// </summary>
    public object? Describe(JsValue value) =>
        ToData(value, depth: 0,
            other => other is JsObject fields ? Fields(fields, 1, each => each.Show()) : other.Show());

    public JsValue ToScript(object? data) => data switch
    {
        null => JsValue.Null,
        bool on => on,
        double number => number,
        int number => number,
        string text => text,
        Opaque opaque => opaque.Value,
        _ when originals.TryGetValue(data, out var original) => original,
        Dictionary<string, object?> fields =>
            JsObject.CreateFromEntries(realm.Engine,
                fields.Select(pair => KeyValuePair.Create(pair.Key, ToScript(pair.Value)))),
        IEnumerable items and not IDictionary => realm.Array(items.Cast<object?>().Select(ToScriptWithinLimit)),
        _ => ToScript(Json.ToData(data)),
    };

    public JsValue Invoke(JsValue function, object?[] arguments) =>
        function.Call(Array.ConvertAll(arguments, ToScript));

    /// <summary>Shows the script the changes that a function made to its array.</summary>
    public void WriteBack(List<object?> items, JsArray array)
    {
        var values = items.ConvertAll(ToScript);
        array.Set("length", 0);
        values.ForEach(array.Push);
    }

    private JsValue ToScriptWithinLimit(object? item)
    {
        count++;
        if (count % 1024 == 0)
            realm.Limiter.Check();
        return ToScript(item);
    }

    private object? ToData(JsValue value, int depth, Func<JsValue, object> other)
    {
        if (depth > Items.MaxRank)
            throw new InputException("a value is nested too deeply; does it contain itself?");
        count++;
        Workload.RequireResults(count / 4.0);
        return value switch
        {
            JsUndefined or JsNull => null,
            JsBoolean => value.AsBoolean(),
            JsNumber => value.AsNumber(),
            JsString => value.ToString(),
            JsArray items => Remember(items.Select(item => ToData(item, depth + 1, other)).ToList(), value),
            JsObject fields when fields.Prototype?.Prototype is null =>
                Remember(Fields(fields, depth + 1, other), value),
            _ => other(value),
        };
    }

    private Dictionary<string, object?> Fields(JsObject fields, int depth, Func<JsValue, object> other) =>
        fields.Fields().ToDictionary(field => field.Key, field => ToData(field.Value, depth, other));

    private object Wrap(JsValue value) =>
        value is Function
            ? Remember(new Callback(arguments => ToData(Invoke(value, arguments))), value) : new Opaque(value);

    private object Remember(object data, JsValue value)
    {
        originals[data] = value;
        return data;
    }

    /// <summary>
    /// Wraps a value that plain data has no form for. It has no public members, so as JSON it is empty.
    /// </summary>
    private sealed record Opaque
    {
        public Opaque(JsValue value) => Value = value;

        internal JsValue Value { get; }
    }
}
