using LiveScales.Script.Patterns;

namespace LiveScales.Script.Bindings;

/// <summary>The whole vocabulary of scripts.</summary>
internal static class Builtins
{
    public static readonly Builtin[] All =
    [
        .. ControlBindings.All, .. Handlers.All, .. ClockBindings.All, .. PlayBindings.All, .. EventPatterns.All,
        .. ListPatterns.All, .. NumberPatterns.All, .. FilterPatterns.All, .. TuningBindings.All, .. ScaleBindings.All,
        .. CatalogueBindings.All,
    ];
}
