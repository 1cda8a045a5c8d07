using LiveScales.Engine.Notes;

namespace LiveScales.Engine.Commands;

/// <summary>What a command does, and which of its fields that takes.</summary>
internal enum CommandKind
{
    /// <summary>Note.</summary>
    Play,

    /// <summary>Id, Note.</summary>
    SetNote,

    /// <summary>Id; Value is the release in seconds, or NaN for the note's own.</summary>
    ReleaseNote,

    /// <summary>Note.</summary>
    SetDefaults,

    /// <summary>Target is the port; Midi, and for a note-on, Note.</summary>
    Midi,

    /// <summary>
    /// For MIDI out. Midi holds a message or a piece of one, and Index says how many of its bytes count.
    /// </summary>
    SendMidi,

    /// <summary>For MIDI out. Target is the mode, Index a mask of channels, Value the bend range.</summary>
    SetMidiOut,

    /// <summary>As if every key and pedal had been let go.</summary>
    ReleaseAll,
    Panic,

    /// <summary>Payload is the map; Index is 1 for a new tuning and 0 for a change of scale or layout.</summary>
    Retune,

    /// <summary>Target is the key, Index a mask of channels, Value the pitch.</summary>
    RetuneKey,

    /// <summary>As RetuneKey, and notes sounding on the key follow.</summary>
    RetuneSoundingKey,

    /// <summary>Target is a <see cref="Setting"/>; Value.</summary>
    Adjust,

    /// <summary>Target is the slot, Index the formant; Triple is centre, gain and bandwidth.</summary>
    DefineFormant,

    /// <summary>Target is the slot, Index the node; Triple is level, seconds and curve.</summary>
    DefineBreakpoint,

    /// <summary>Target is the slot; Triple is the number of nodes, the release node and the loop node.</summary>
    DefineEnvelope,

    /// <summary>Target is the slot; Payload is the buffer, or null to empty it.</summary>
    SetBuffer,
}

/// <summary>The engine's numbers that belong to no one note.</summary>
internal enum Setting
{
    Volume,
    GlideSeconds,
    AdaptiveAmount,
    AdaptivePrimeLimit,
    AdaptiveDriftCents,
    ReverbSeconds,
    ReverbDamping,
    DelaySeconds,
    DelayFeedback,
    BendRange,
    BendAlongScale,
    Mono,
    MpeChannels,
    ChannelShift,

    /// <summary>The controller with this number has been mapped to something, and loses its usual meaning.</summary>
    TakeController,
    FreeController,
}

/// <summary>The one road to the sound: OSC, MIDI, scripts and cue files all become these.</summary>
internal struct Command(CommandKind kind)
{
    public CommandKind Kind = kind;

    /// <summary>When it takes effect. Any frame that has passed, such as 0, means at once.</summary>
    public long Frame;

    /// <summary>Counts up as messages reach the server, whenever they are due; 0 if unknown.</summary>
    public long Arrival;

    public int Target;
    public int Index;
    public long Id;
    public double Value;
    public (double First, double Second, double Third) Triple;
    public (byte Status, byte First, byte Second) Midi;
    public object? Payload;
    public NoteSettings Note;

    /// <summary>Losing it could leave a note stuck.</summary>
    public readonly bool EndsNotes => Kind is CommandKind.ReleaseNote or CommandKind.ReleaseAll or CommandKind.Panic
        || (Kind is CommandKind.Midi or CommandKind.SendMidi
            && Keys.MidiStatus.CanEndNotes(Midi.Status, Midi.First, Midi.Second));

    public static Command Adjust(Setting setting, double value) => new(CommandKind.Adjust)
    {
        Target = (int)setting,
        Value = value,
    };

    public static Command FromMidi(int port, int status, int first, int second) =>
        new(CommandKind.Midi) { Target = port, Midi = ((byte)status, (byte)(first & 127), (byte)(second & 127)) };
}
