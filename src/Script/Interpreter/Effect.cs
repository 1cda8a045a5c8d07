namespace LiveScales.Script.Interpreter;

/// <summary>An effect is one thing that a script has asked for.</summary>
/// <param name="Run">Does it.</param>
/// <param name="Kind">What kind of thing it is.</param>
/// <param name="HandlerName">The address or kind of MIDI message whose handler it sets, if it sets one.</param>
internal readonly record struct Effect(Action Run, EffectKinds Kind, string? HandlerName = null);
