using LiveScales.Script.Bindings;

namespace LiveScales.Script.Patterns;

/// <summary>A recipe for a stream of values. It holds no state, so it can be played many times at once.</summary>
internal class Pattern(Realm realm, Func<Cursor, IEnumerable<JsValue>> values, string type = "Pattern")
    : Instance(realm, type)
{
    public Realm Realm { get; } = realm;

    /// <summary>Where it was played or defined, for failures that come later.</summary>
    public string Place { get; set; } = "pattern";

    /// <summary>A pattern as it is, and a generator or anything else as one.</summary>
    public static Pattern From(Realm realm, JsValue value) =>
        value as Pattern ?? new(realm, cursor => cursor.Stream(value));

    /// <summary>Lazy even in its set-up, so that no script code runs before the first value is asked for.</summary>
    public IEnumerable<JsValue> Values(Cursor cursor)
    {
        cursor.Realm.Guard.Step();
        foreach (var value in values(cursor))
            yield return value;
    }
}

/// <summary>A value that makes its event silent. As a duration it still takes its time.</summary>
internal sealed class Rest(Realm realm, double beats) : Instance(realm, "Rest")
{
    public double Beats => beats;
}
