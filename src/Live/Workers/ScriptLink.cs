using LiveScales.Engine.Keys;
using LiveScales.Live.Playback;
using LiveScales.Live.Scheduling;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;

namespace LiveScales.Live.Workers;

/// <summary>The host's side of the scripts: what they are told, and what is left to do when they stop.</summary>
internal sealed class ScriptLink(WorkerLink worker, MessageSchedule schedule, EngineLink engine, IClock clock)
{
    private const int MostHeldNotes = 4096;

    private readonly OscWriter writer = new();
    private readonly HashSet<int> heldNoteIds = new(MostHeldNotes);
    private double latestOnsetSeconds;
    private int unansweredPanics;

    /// <summary>Whether a script has run. Until one has, the worker is spared every key.</summary>
    public bool IsListening { get; private set; }

    public void StartListening() => IsListening = true;

    /// <summary>Tells the patterns to stop. Until they answer, what they send is dropped.</summary>
    public void SendPanic()
    {
        if (IsListening && worker.Send(PipeMessageKind.Panic, Origin.Server))
            unansweredPanics++;
    }

    public void AcceptPanicAnswer() => unansweredPanics--;

    /// <summary>Passes MIDI on to the scripts, apart from their own notes, which they would answer for ever.</summary>
    public void SendMidi(MidiMessage midi, Origin origin)
    {
        if (!IsListening || midi.Status >= MidiStatus.System || origin.Sender.Port == Routes.ScriptPort)
            return;
        ReadOnlySpan<byte> bytes = [(byte)midi.Status, (byte)midi.First, (byte)midi.Second];
        worker.Send(PipeMessageKind.MidiForScripts, Origin.Server, bytes);
    }

    /// <summary>Looks at a control message from the worker, and keeps track of the notes that patterns hold.</summary>
    /// <returns>False for a pattern's message that was on its way during a panic.</returns>
    public bool Admits(OscMessage message, in Origin origin)
    {
        if (origin.Sender.Port != Routes.ScriptPort || !origin.IsFromClient)
            return true;
        if (unansweredPanics > 0)
            return false;
        var id = HeldNoteIdOf(message);
        if (id < ScriptAddresses.FirstHeldNoteId)
            return true;
        if (message.Path.SequenceEqual("note/release"u8))
            heldNoteIds.Remove(id);
        else if (message.Path.SequenceEqual("note/play"u8))
            RememberHeldNote(id, origin);
        return true;
    }

    /// <summary>Releases the notes that a dead worker's patterns were holding, as nobody else ever would.</summary>
    public void ForgetWorker()
    {
        IsListening = false;
        unansweredPanics = 0;
        var due = new Origin(default, Math.Max(latestOnsetSeconds, clock.Now), engine.NextArrival());
        foreach (var id in heldNoteIds)
        {
            var release = writer.Begin(NoteAddresses.Release.Address).Int(id).Finish();
            schedule.TryAdd(release, due, due.Seconds, mayUseReserve: true);
        }
        heldNoteIds.Clear();
    }

    /// <summary>A Pmono's id is the last argument of the message that starts it, and of the one that ends it.</summary>
    private static int HeldNoteIdOf(OscMessage message)
    {
        var values = message.Arguments;
        var last = 0;
        while (values.Next() is { Exists: true } value)
            last = value.Tag == 'i' ? (int)value.Number : 0;
        return last;
    }

    private void RememberHeldNote(int id, in Origin origin)
    {
        if (heldNoteIds.Count == MostHeldNotes)
            return;
        var isNew = heldNoteIds.Add(id);
        if (isNew && !origin.IsImmediate)
            latestOnsetSeconds = Math.Max(latestOnsetSeconds, origin.Seconds);
    }
}
