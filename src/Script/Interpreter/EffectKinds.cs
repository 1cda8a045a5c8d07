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

    /// <summary>Changes to the tempo and the metre, which outlive the runtime.</summary>
    Clock = 1 << 2,

    /// <summary>Handlers that are set or removed, which end with the runtime.</summary>
    Handlers = 1 << 3,

    /// <summary>The stopping of patterns.</summary>
    Stopping = 1 << 4,

    /// <summary>The following and sending of MIDI clock, which outlive the runtime but not the server.</summary>
    MidiClock = 1 << 5,

    /// <summary>The adding of a part that the code uses, which leaves a part that exists as it is.</summary>
    Parts = 1 << 6,

    All = Playing | Settings | Clock | Handlers | Stopping | MidiClock | Parts,
}
