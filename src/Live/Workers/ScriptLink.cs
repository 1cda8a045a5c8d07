using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Parts;
using LiveScales.Live.Playback;
using LiveScales.Live.Scheduling;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Workers;

/// <summary>The host's side of the scripts: what they are told, and what is left to do when they stop.</summary>
internal sealed class ScriptLink(
    PartTable parts, WorkerLink worker, MessageSchedule schedule, EngineLink engine, IClock clock)
{
    private readonly ScriptKeys keys = new(schedule, engine, clock);
    private readonly MidiForScripts forScripts = new();
    private int unansweredPanics;

    public ScriptNoteIds NoteIds { get; } = new(parts, schedule, engine, clock);

    public MissingPartWarner MissingParts { get; } = new(parts, worker);

    /// <summary>Whether a script has run. Until one has, the worker is spared every key.</summary>
    public bool IsListening { get; private set; }

    public void StartListening() => IsListening = true;

    /// <summary>
    /// Tells the patterns to stop, even those that a new worker is yet to bring back. Until they answer, what they send
    /// is dropped.
    /// </summary>
    public void SendPanic()
    {
        keys.Clear();
        NoteIds.Clear();
        if (worker.Send(PipeMessageKind.Panic, Origin.Server))
            unansweredPanics++;
    }

    public void AcceptPanicAnswer() => unansweredPanics--;

    /// <summary>Passes MIDI on to the scripts, apart from their own notes, which they would answer for ever.</summary>
    public void SendMidi(Command command, Origin origin)
    {
        var midi = command.Midi;
        keys.Observe(midi, origin);
        if (!IsListening || midi.Status >= MidiStatus.System || origin.Sender.Port == Routes.ScriptPort)
            return;
        forScripts.Message = midi;
        forScripts.Parts.Clear();
        foreach (var slot in PartsPlayedBy(command))
            forScripts.Parts.Add(parts.NameOf(slot));
        worker.Send(PipeMessageKind.MidiForScripts, forScripts);
    }

    /// <summary>Says whether a control message from the worker is to be dispatched.</summary>
    /// <returns>
    /// False for a script's message that was on its way during a panic, and for the lift of a key that a replaced patch
    /// has left down, which is dealt with here.
    /// </returns>
    public bool Admits(OscMessage message, in Origin origin)
    {
        if (origin.Sender.Port != Routes.ScriptPort)
            return true;
        if (origin.IsFromClient)
            return unansweredPanics <= 0;
        var address = new PartAddress(MessageAddress.Of(message, stackalloc char[MessageLimits.LongestAddress]));
        if (!address.Rest.SequenceEqual(KeyboardAddresses.Midi.Address))
            return true;
        var slots = address.HasPrefix ? parts.Matching(address.Name, mayBeRemoved: true) : PartSet.Main;
        keys.LiftUnlessShared(message, slots, origin.Seconds);
        return false;
    }

    /// <summary>Releases the notes that a dead worker's scripts were holding, as nobody else ever would.</summary>
    public void ForgetWorker()
    {
        IsListening = false;
        // The next worker would bring back the patterns that this one did not live to stop.
        var isPanicPassedOn = unansweredPanics > 0 && worker.Send(PipeMessageKind.Panic, Origin.Server);
        unansweredPanics = isPanicPassedOn ? 1 : 0;
        keys.ForgetWorker();
        NoteIds.ForgetWorker();
    }

    private PartSet PartsPlayedBy(in Command command)
    {
        var midi = command.Midi;
        var named = command.Parts.With(KeyboardPorts.OwnerOf(midi.Port));
        if (!named.IsEmpty)
            return named;
        var channel = midi.Status & 0x0F;
        var isOfKey = (midi.Status & 0xF0) is MidiStatus.NoteOn or MidiStatus.NoteOff or MidiStatus.KeyPressure;
        var keyMask = isOfKey ? UInt128.One << midi.First : UInt128.MaxValue;
        return parts.Zones.PartsOn(midi.Port, channel, engine.Synth.MasterChannelOf(midi.Port, channel), keyMask);
    }
}
