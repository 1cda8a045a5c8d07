using LiveScales.Engine.Keys;
using LiveScales.Engine.Lyrics;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Models.Singer;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Engine.Commands;

/// <summary>
/// A command is the one road to the sound: OSC, MIDI, scripts and cue files all become commands. Each is made by a
/// factory, and the properties that its factory does not set keep their defaults. A command only borrows its
/// <see cref="Note"/>: posting or scheduling it copies the values, and the caller may then reuse the settings.
/// </summary>
[AudioThread]
internal readonly struct Command
{
    public CommandKind Kind { get; private init; }

    /// <summary>The command takes effect at this frame. Any frame that has passed, such as 0, means at once.</summary>
    public long Frame { get; private init; }

    /// <summary>The arrival counts up as messages reach the server, whenever they are due; 0 is unknown.</summary>
    public long Arrival { get; private init; }

    /// <summary>A command that is only a preview of a note or a release is expected at this frame.</summary>
    public long? ExpectedFrame { get; private init; }

    /// <summary>These are the values for a note or for the defaults, or null if the command carries none.</summary>
    public NoteSettings? Note { get; private init; }

    /// <summary>This is the slot of the part, for a command that concerns one.</summary>
    public int Part { get; private init; }

    /// <summary>These are the parts, for a command that concerns any number. A note's may name none.</summary>
    public PartSet Parts { get; private init; }

    public PartSettings PartSettings { get; private init; }

    public PartSettingGroups ChangedPartGroups { get; private init; }

    public long Seed { get; private init; }

    public bool ReleasesNotes { get; private init; }

    public long NoteId { get; private init; }

    /// <summary>A release takes this long, or as long as the note's own <c>release</c> if it is null.</summary>
    public double? ReleaseSeconds { get; private init; }

    /// <summary>This is the message that has been received.</summary>
    public MidiMessage Midi { get; private init; }

    public MidiBytes BytesToSend { get; private init; }

    public PitchMap? Map { get; private init; }

    public bool ForgetsRetunedKeys { get; private init; }

    public KeyRetuning KeyRetuning { get; private init; }

    public OffsetChange OffsetChange { get; private init; }

    /// <summary>This is the MIDI port whose retuned keys are to be forgotten.</summary>
    public int Port { get; private init; }

    public EngineSettings Settings { get; private init; }

    public SettingGroups ChangedGroups { get; private init; }

    public double BeatsPerSecond { get; private init; }

    public int VowelSlot { get; private init; }

    public FormantSet Formants { get; private init; }

    public int LyricSlot { get; private init; }

    public LyricSounds LyricSounds { get; private init; }

    public LyricLine? LyricLine { get; private init; }

    /// <summary>This is a place in a line, or a number of steps along it.</summary>
    public int Syllables { get; private init; }

    public int EnvelopeSlot { get; private init; }

    public int BreakpointNode { get; private init; }

    public Breakpoint Breakpoint { get; private init; }

    public EnvelopeLayout EnvelopeLayout { get; private init; }

    public int BufferSlot { get; private init; }

    public SampleBuffer? Buffer { get; private init; }

    public bool RetiresBuffer { get; private init; }

    /// <summary>Says whether losing the command could leave a note stuck.</summary>
    public bool EndsNotes => ExpectedFrame is null && Kind switch
    {
        CommandKind.ReleaseNote or CommandKind.ReleaseAll or CommandKind.Panic or CommandKind.SilenceParts => true,
        CommandKind.ReceiveMidi => MidiStatus.CanEndNotes(Midi.Status, Midi.First, Midi.Second),
        CommandKind.SendMidi => BytesToSend.CanEndNotes,
        _ => false,
    };

    /// <summary>Starts a note, which takes the defaults for whatever it does not give.</summary>
    public static Command Play(NoteSettings note) => new() { Kind = CommandKind.Play, Note = note };

    /// <summary>Changes the sounding notes that have an id.</summary>
    public static Command SetNote(long id, NoteSettings changes) =>
        new() { Kind = CommandKind.SetNote, NoteId = id, Note = changes };

    /// <summary>Releases the notes that have an id, in so many seconds or else by their own release.</summary>
    public static Command ReleaseNote(long id, double? seconds) =>
        new() { Kind = CommandKind.ReleaseNote, NoteId = id, ReleaseSeconds = seconds };

    /// <summary>Holds the notes that have an id again, if they are still in their release.</summary>
    public static Command RetriggerNote(long id) => new() { Kind = CommandKind.RetriggerNote, NoteId = id };

    /// <summary>Changes the defaults, for later notes and for sounding ones that gave no value of their own.</summary>
    public static Command SetDefaults(NoteSettings changes, int part = PartSlots.Main) =>
        new() { Kind = CommandKind.SetDefaults, Note = changes, Part = part };

    /// <summary>Plays a message from a keyboard. A note-on may bring settings of its own.</summary>
    public static Command ReceiveMidi(MidiMessage message, NoteSettings? own = null) => new()
    {
        Kind = CommandKind.ReceiveMidi,
        Midi = new MidiMessage(message.Port, message.Status & 0xFF, message.First & 0x7F, message.Second & 0x7F),
        Note = own,
    };

    /// <summary>Passes a MIDI message, or a piece of one, to every port of MIDI out.</summary>
    public static Command SendMidi(ReadOnlySpan<byte> upToThreeBytes) =>
        new() { Kind = CommandKind.SendMidi, BytesToSend = new MidiBytes(upToThreeBytes), Parts = PartSet.All };

    /// <summary>Releases every note, as if every key and pedal had been let go.</summary>
    public static Command ReleaseAll() => new() { Kind = CommandKind.ReleaseAll };

    /// <summary>Fades every note and effect, and drops the waiting notes that arrived before it.</summary>
    public static Command Panic() => new() { Kind = CommandKind.Panic };

    /// <summary>Lends the engine a pitch map. A new tuning also forgets the keys that MIDI has retuned.</summary>
    public static Command Retune(PartSet parts, PitchMap map, bool forgetsRetunedKeys) =>
        new() { Kind = CommandKind.Retune, Parts = parts, Map = map, ForgetsRetunedKeys = forgetsRetunedKeys };

    public static Command RetuneKey(KeyRetuning retuning, int part = PartSlots.Main) =>
        new() { Kind = CommandKind.RetuneKey, KeyRetuning = retuning, Part = part };

    /// <summary>Puts a part's keys back in its tuning, if a port was the last to retune them.</summary>
    public static Command ForgetRetunedKeys(int port, int part) =>
        new() { Kind = CommandKind.ForgetRetunedKeys, Port = port, Part = part };

    public static Command SetTuningOffset(OffsetChange change) =>
        new() { Kind = CommandKind.SetTuningOffset, OffsetChange = change };

    /// <summary>Applies some groups of the settings, even if they are unchanged, and ignores the rest.</summary>
    public static Command ChangeSettings(in EngineSettings settings, SettingGroups which) =>
        new() { Kind = CommandKind.ChangeSettings, Settings = settings, ChangedGroups = which };

    /// <summary>Gives the delay the tempo that it can follow.</summary>
    public static Command SetTempo(double beatsPerSecond) =>
        new() { Kind = CommandKind.SetTempo, BeatsPerSecond = beatsPerSecond };

    /// <summary>Fills an empty slot with a new part. What is random in its notes follows from the seed.</summary>
    public static Command AddPart(int part, long seed) =>
        new() { Kind = CommandKind.AddPart, Part = part, Seed = seed };

    /// <summary>Removes a part other than <c>main</c>. Its notes are released, or else left to their holders.</summary>
    public static Command RemovePart(int part, bool releasesNotes) =>
        new() { Kind = CommandKind.RemovePart, Part = part, ReleasesNotes = releasesNotes };

    /// <summary>Leaves the notes that are sounding as they are, whatever is done to their parts from now on.</summary>
    public static Command RenewParts() => new() { Kind = CommandKind.RenewParts };

    /// <summary>Fades the notes of some parts.</summary>
    public static Command SilenceParts(PartSet parts) => new() { Kind = CommandKind.SilenceParts, Parts = parts };

    /// <summary>Applies some groups of a part's settings, even if they are unchanged, and ignores the rest.</summary>
    public static Command ChangePart(int part, in PartSettings settings, PartSettingGroups which) =>
        new() { Kind = CommandKind.ChangePart, Part = part, PartSettings = settings, ChangedPartGroups = which };

    /// <summary>Fills a slot of the <see cref="VowelTable"/>. Notes that are singing it follow.</summary>
    public static Command DefineVowel(int slot, in FormantSet formants) =>
        new() { Kind = CommandKind.DefineVowel, VowelSlot = slot, Formants = formants };

    /// <summary>Fills a slot of the <see cref="LyricTable"/>, for a note that is about to name it.</summary>
    public static Command DefineLyric(int slot, in LyricSounds sounds) =>
        new() { Kind = CommandKind.DefineLyric, LyricSlot = slot, LyricSounds = sounds };

    /// <summary>Lends the engine a line, which a part's notes then sing from its first syllable.</summary>
    public static Command StartLyrics(int part, LyricLine line) =>
        new() { Kind = CommandKind.StartLyrics, Part = part, LyricLine = line };

    /// <summary>Has a part's next note take a syllable of its line, counted from 0.</summary>
    public static Command GoInLyrics(int part, int place) =>
        new() { Kind = CommandKind.GoInLyrics, Part = part, Syllables = place };

    /// <summary>Moves a part along its line by some syllables, or back if they are negative.</summary>
    public static Command StepInLyrics(int part, int steps) =>
        new() { Kind = CommandKind.StepInLyrics, Part = part, Syllables = steps };

    /// <summary>Sets one node of an envelope. <see cref="DefineEnvelope"/> follows the last of them.</summary>
    public static Command DefineBreakpoint(int slot, int node, Breakpoint breakpoint) => new()
    {
        Kind = CommandKind.DefineBreakpoint,
        EnvelopeSlot = slot,
        BreakpointNode = node,
        Breakpoint = breakpoint,
    };

    /// <summary>Completes an envelope whose nodes have been set. Held notes that use it follow.</summary>
    public static Command DefineEnvelope(int slot, int nodes, int releaseNode, int loopNode) => new()
    {
        Kind = CommandKind.DefineEnvelope,
        EnvelopeSlot = slot,
        EnvelopeLayout = new EnvelopeLayout(nodes, releaseNode, loopNode),
    };

    /// <summary>Puts a recording in a slot, or empties the slot. Notes that play the old recording go on.</summary>
    public static Command SetBuffer(int slot, SampleBuffer? buffer) =>
        new() { Kind = CommandKind.SetBuffer, BufferSlot = slot, Buffer = buffer };

    /// <summary>Fades the notes that play a recording. One that is in no slot may also be retired for good.</summary>
    public static Command FadeBuffer(SampleBuffer buffer, bool retires) =>
        new() { Kind = CommandKind.FadeBuffer, Buffer = buffer, RetiresBuffer = retires };

    /// <summary>Gives the same command, stamped with when it is due and when it arrived.</summary>
    public Command At(long frame, long arrival = 0) => this with { Frame = frame, Arrival = arrival };

    /// <summary>
    /// Gives a preview of a note, a key or a release, which tells the engine that it is expected at a frame. The
    /// command itself must still be sent, and means the same with or without its preview.
    /// </summary>
    public Command AsPreviewOf(long frame) => this with { ExpectedFrame = frame };

    /// <summary>Gives the same change or release of a note, or MIDI message, for some parts only.</summary>
    public Command In(PartSet parts) => this with { Parts = parts };

    /// <summary>Gives the same command, borrowing other settings.</summary>
    public Command WithNote(NoteSettings? note) => this with { Note = note };
}
