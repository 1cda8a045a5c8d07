namespace LiveScales.Script.Interpreter;

/// <summary>
/// The kinds of thing that a script can ask for. A patch that is brought back leaves some of them out.
/// </summary>
[Flags]
internal enum EffectKinds
{
    None = 0,

    /// <summary>Notes, patterns and handlers, which end with the runtime.</summary>
    Playing = 1 << 0,

    /// <summary>Changes to the server's state, which outlive the runtime and the server.</summary>
    Settings = 1 << 1,

    /// <summary>Changes to the tempo clock, which outlive the runtime but not the server.</summary>
    Clock = 1 << 2,
}
