using LiveScales.Engine.Keys;
using LiveScales.Live.Playback;
using LiveScales.Live.Scheduling;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;

namespace LiveScales.Live.Workers;

/// <summary>The host's side of the scripts: what they are told, and what is left to do when they stop.</summary>
internal sealed class ScriptLink(WorkerLink worker, MessageSchedule schedule, EngineLink engine, IClock clock)
{
    private readonly ScriptKeys keys = new(schedule, engine, clock);
    private readonly ScriptNoteIds noteIds = new(schedule, engine, clock);
    private int unansweredPanics;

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
        noteIds.Clear();
        if (worker.Send(PipeMessageKind.Panic, Origin.Server))
            unansweredPanics++;
    }

    public void AcceptPanicAnswer() => unansweredPanics--;

    /// <summary>Passes MIDI on to the scripts, apart from their own notes, which they would answer for ever.</summary>
    public void SendMidi(MidiMessage midi, Origin origin)
    {
        keys.Observe(midi, origin);
        if (!IsListening || midi.Status >= MidiStatus.System || origin.Sender.Port == Routes.ScriptPort)
            return;
        ReadOnlySpan<byte> bytes = [(byte)midi.Status, (byte)midi.First, (byte)midi.Second];
        worker.Send(PipeMessageKind.MidiForScripts, Origin.Server, bytes);
    }

    /// <summary>Looks at a control message from the worker, and keeps track of the notes that scripts hold.</summary>
    /// <returns>
    /// False for a script's message that was on its way during a panic, and for the lift of a key that a replaced patch
    /// has left down, which is dealt with here.
    /// </returns>
    public bool Admits(OscMessage message, in Origin origin)
    {
        var isFromScript = origin.Sender.Port == Routes.ScriptPort;
        if (isFromScript && !origin.IsFromClient && message.Path.SequenceEqual("midi"u8))
        {
            keys.LiftUnlessShared(message, origin.Seconds);
            return false;
        }
        if (isFromScript && origin.IsFromClient && unansweredPanics > 0)
            return false;
        noteIds.Observe(message, origin);
        return true;
    }

    /// <summary>Releases the notes that a dead worker's scripts were holding, as nobody else ever would.</summary>
    public void ForgetWorker()
    {
        IsListening = false;
        // The next worker would bring back the patterns that this one did not live to stop.
        var isPanicPassedOn = unansweredPanics > 0 && worker.Send(PipeMessageKind.Panic, Origin.Server);
        unansweredPanics = isPanicPassedOn ? 1 : 0;
        keys.ForgetWorker();
        noteIds.ReleaseAll();
    }
}
