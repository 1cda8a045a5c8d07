namespace LiveScales.Script.Interpreter;

/// <summary>
/// The kinds of thing that a script can ask for. Code that is brought back leaves some of them out.
/// </summary>
[Flags]
internal enum EffectKinds
{
    None = 0,

    /// <summary>Notes and patterns, which end with the runtime.</summary>
    Playing = 1 << 0,

    /// <summary>Changes to the server's state, which outlive the runtime and the server.</summary>
    Settings = 1 << 1,

    /// <summary>Changes to the tempo clock, which outlive the runtime but not the server.</summary>
    Clock = 1 << 2,

    /// <summary>Handlers that are set or removed, which end with the runtime.</summary>
    Handlers = 1 << 3,

    /// <summary>The stopping of patterns.</summary>
    Stopping = 1 << 4,

    All = Playing | Settings | Clock | Handlers | Stopping,
}
