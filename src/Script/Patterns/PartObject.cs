using LiveScales.Script.Interpreter;

namespace LiveScales.Script.Patterns;

/// <summary>A part, as scripts see it, is only a name. It still works if the part goes and comes back.</summary>
internal sealed class PartObject(Realm realm, string name) : ScriptObject(realm, "Part")
{
    /// <summary>This key of an event names its part.</summary>
    public const string Key = "part";

    public string Name => name;

    public override string TextInMessages => name;

    /// <summary>Gives the name that a part or a text stands for, or null if the value is neither.</summary>
    public static string? NameOrNull(JsValue value) => value switch
    {
        PartObject part => part.Name,
        JsString text => text.ToString(),
        _ => null,
    };

    /// <exception cref="InputException">The value is neither a part nor a text.</exception>
    public static string NameOf(JsValue value, string parameter) =>
        NameOrNull(value) ?? throw new InputException($"{parameter}: expected a part or its name, not {value.Show()}");

    public override string ToString() => $"Part({name})";
}
