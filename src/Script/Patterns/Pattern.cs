using LiveScales.Script.Interpreter;

namespace LiveScales.Script.Patterns;

/// <summary>
/// A pattern is a recipe for a stream of values. It holds no state, so it can be played many times at once.
/// </summary>
internal class Pattern(Realm realm, Func<PatternReader, IEnumerable<JsValue>> values, string type = "Pattern")
    : ScriptObject(realm, type)
{
    public Realm Realm { get; } = realm;

    /// <summary>
    /// Gets the file, line and column that played or defined the pattern, for failures that come later.
    /// </summary>
    public string Place { get; set; } = "pattern";

    public PartHints Hints { get; init; } = PartHints.None;

    /// <summary>Returns a pattern as it is, and wraps a generator or anything else in one.</summary>
    public static Pattern From(Realm realm, JsValue value) =>
        value as Pattern ?? new(realm, reader => reader.Stream(value));

    /// <summary>
    /// Yields the values. Even the set-up is lazy, so no script code runs before the first is asked for.
    /// </summary>
    public IEnumerable<JsValue> Values(PatternReader reader)
    {
        if (Hints.Parts is [])
            return Read(reader);
        return Realm.Context.PartChance.Within(Hints.SourceName, Hints.Imposes, Read(reader));
    }

    private IEnumerable<JsValue> Read(PatternReader reader)
    {
        reader.Realm.Limiter.CheckStackAndTime();
        foreach (var value in values(reader))
            yield return value;
    }
}
