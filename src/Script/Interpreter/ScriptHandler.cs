using LiveScales.Script.Time;

namespace LiveScales.Script.Interpreter;

/// <summary>A handler is a script's function that is called for incoming MIDI or OSC.</summary>
/// <param name="Function">The function to call.</param>
/// <param name="Version">The version of the patch that installed the handler.</param>
/// <param name="Place">The file, line and column that installed the handler, for error messages.</param>
internal sealed record ScriptHandler(JsValue Function, PatchVersion Version, string Place);
