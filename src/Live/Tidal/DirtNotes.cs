using LiveScales.Engine;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Voices;
using LiveScales.Live.Playback;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.Tidal;

/// <summary>Starts the notes of events and keeps track of them, so that a cut or a panic can stop them.</summary>
internal sealed class DirtNotes
{
    private readonly EngineLink engine;
    private readonly Dictionary<long, StartedNote> notes;

    /// <summary>The notes were posted to this engine.</summary>
    private Synth synth;

    private long panicArrival;

    public DirtNotes(EngineLink engine)
    {
        this.engine = engine;
        synth = engine.Synth;
        notes = new(synth.VoiceSlots + CommandQueue.Capacity);
        engine.Notes.Received += note =>
        {
            if (note.Kind == NoteEventKind.Ended)
                notes.Remove(note.Id);
        };
    }

    /// <summary>Says whether an event was sent ahead of time, and a panic has come since.</summary>
    public bool IsCancelled(Request request) =>
        request.Origin.Arrival != 0 && request.Origin.Arrival < panicArrival;

    /// <summary>Stops the notes that an event cuts, and posts its own, which the request holds.</summary>
    public void Start(long id, DirtEvent keys, Request request)
    {
        // A new sample rate brings a new engine, which will never tell of the end of the old one's notes.
        if (synth != engine.Synth)
            notes.Clear();
        synth = engine.Synth;

        var cut = keys.Number("cut"u8) ?? 0;
        var soundHash = string.GetHashCode(request.Decode(keys["s"u8]));
        var added = new StartedNote(request.Frame, Math.Abs(cut), keys.Number("orbit"u8) ?? 0, soundHash);
        if (cut != 0)
            Cut(added, cutsEveryOrbit: keys.Number("cutAll"u8) > 0, cutsEverySound: cut > 0, request);
        engine.Post(Command.Play(request.Note), request);
        if (!request.HasFailed)
            notes.Add(id, added);
    }

    /// <summary>Stops every note, and cancels the events that are still to come due.</summary>
    public void Panic(Request request)
    {
        panicArrival = Math.Max(panicArrival, request.Origin.Arrival);
        foreach (var (id, note) in notes)
            Stop(id, note, request);
    }

    private void Cut(StartedNote added, bool cutsEveryOrbit, bool cutsEverySound, Request request)
    {
        foreach (var (id, note) in notes)
        {
            var isCut = note.CutGroup == added.CutGroup
                && (cutsEveryOrbit || note.Orbit == added.Orbit)
                && (cutsEverySound || note.SoundHash == added.SoundHash);
            if (isCut)
                Stop(id, note, request);
        }
    }

    /// <summary>A note that has been posted may not have begun yet, and then its release waits for it.</summary>
    private void Stop(long id, StartedNote note, Request request)
    {
        var frame = Math.Max(request.Frame, note.StartFrame);
        engine.TryPost(Command.ReleaseNote(id, Voice.FadeSeconds).At(frame, request.Origin.Arrival));
        notes.Remove(id);
    }

    private readonly record struct StartedNote(long StartFrame, double CutGroup, double Orbit, int SoundHash);
}
