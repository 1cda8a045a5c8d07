using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;

namespace LiveScales.Script.Bindings;

/// <summary>Lists every name that scripts can use.</summary>
internal static class Builtins
{
    public static readonly Builtin[] All =
    [
        .. ControlBindings.All, .. HandlerBindings.All, .. ClockBindings.All, .. PlayBindings.All,
        .. EventPatternBindings.All, .. ListPatternBindings.All, .. NumberPatternBindings.All,
        .. FilterPatternBindings.All, .. TuningBindings.All, .. ScaleBindings.All, .. PartBindings.All,
        .. CatalogueBindings.All,
    ];

    /// <summary>Creates a JavaScript engine that has every builtin in it.</summary>
    public static Realm CreateRealm(ScriptContext context, NamedPatternRegistry namedPatterns)
    {
        var realm = new Realm(context);
        foreach (var builtin in All)
            builtin.InstallIn(realm, namedPatterns);
        return realm;
    }
}
