using LiveScales.Script.Interpreter;
using LiveScales.Script.Time;

namespace LiveScales.Script.Patterns;

/// <summary>Turns one player's events into time-stamped messages, and releases the notes that it holds.</summary>
internal sealed class EventSender(Realm realm)
{
    /// <summary>After a stall, notes this late are left out rather than played in a heap.</summary>
    private const double TooLateSeconds = 0.05;

    /// <summary>No note is shorter than this, since a length of 0 would mean that it is held for ever.</summary>
    private const double ShortestSeconds = 0.001;

    private readonly ScriptContext context = realm.Context;
    private readonly Dictionary<(double Mono, int Voice), int> held = [];

    /// <summary>The latest time sent is kept so that a release cannot overtake a strummed or offset note.</summary>
    private double lastSeconds = double.NegativeInfinity;

    private Scheduler Scheduler => context.Scheduler;

    public void Play(PatternEvent next)
    {
        if (next.Has("tempo"))
            Scheduler.Clock.SetTempo(Scheduler.Beat, next["tempo"].ToTempo());
        if (next.IsRest)
            return;
        if (next.Has("address"))
        {
            var arguments = next.Has("args") ? [new DataBridge(realm).ToData(next["args"])] : Array.Empty<object?>();
            var message = MessageEncoder.EncodeChecked(context, next["address"].ToString(), arguments);
            var seconds = TakeOnsetSeconds(next, strumIndex: 0);
            context.Changes.Do(() => Scheduler.HeldNotes.Send(Scheduler.NoteOwner, seconds, message));
        }
        else if (Scheduler.Seconds >= context.Output.Now - TooLateSeconds && !Scheduler.Clock.State.IsLeaderStopped)
        {
            PlayChord(next);
        }
    }

    public void Release(double mono) => ReleaseWhere(each => each == mono);

    public void ReleaseAll() => ReleaseWhere(_ => true);

    private void PlayChord(PatternEvent next)
    {
        var chord = next.Notes().ToList();
        var notes = chord.Index().Where(note => !note.Item.IsRest).ToList();
        // The whole chord is checked before any of it sounds.
        var messages = notes.ConvertAll(note => NoteMessage(note.Item, note.Index));
        foreach (var ((index, note), message) in notes.Zip(messages))
        {
            var strumIndex = note.Number("strum") < 0 ? chord.Count - 1 - index : index;
            Send(TakeOnsetSeconds(note, strumIndex), message);
        }
    }

    private void ReleaseWhere(Func<double, bool> isEnding)
    {
        foreach (var (voice, id) in held.Where(pair => isEnding(pair.Key.Mono)).ToList())
        {
            var seconds = Math.Max(Scheduler.Seconds, lastSeconds);
            Send(seconds, MessageEncoder.Encode("/note/release", id));
            held.Remove(voice);
            context.Changes.OnFailure(() => held[voice] = id);
        }
    }

    private void Send(double seconds, byte[] message) =>
        context.Changes.Do(() => context.Output.Send(seconds, message));

    /// <summary>Works out when a note begins, and keeps that time if it is the latest.</summary>
    private double TakeOnsetSeconds(PatternEvent note, int strumIndex)
    {
        var offset = note.Number("timingOffset") + strumIndex * Math.Abs(note.Number("strum"));
        var seconds = Scheduler.Clock.SecondsAt(Scheduler.Beat + offset);
        lastSeconds = Math.Max(lastSeconds, seconds);
        return seconds;
    }

    private byte[] NoteMessage(PatternEvent note, int index)
    {
        List<object?> parameters = [.. PitchChain.Parameters(note, context.Server.Live)];
        if (note.Has("amp") || note.Has("db"))
            parameters.AddRange("amp", note.Has("amp") ? note.Number("amp") : Math.Pow(10, note.Number("db") / 20));
        var bridge = new DataBridge(realm);
        foreach (var (key, value) in note.Values)
        {
            if (!PatternEvent.OwnKeys.Contains(key) && context.Server.NoteParameters.Contains(key))
                parameters.AddRange(key, bridge.ToData(value));
        }

        if (!note.Has("mono"))
        {
            var seconds = Math.Max(note.Sustain / Scheduler.Clock.Tempo, ShortestSeconds);
            return MessageEncoder.EncodeChecked(context, "/note/play", [.. parameters, "dur", seconds]);
        }
        var voice = (note.Number("mono"), index);
        if (held.TryGetValue(voice, out var id))
            return MessageEncoder.EncodeChecked(context, "/note/set", [(double)id, .. parameters]);
        id = context.Players.NewNoteId();
        held[voice] = id;
        context.Changes.OnFailure(() => held.Remove(voice));
        return MessageEncoder.EncodeChecked(context, "/note/play", [.. parameters, "dur", 0.0, "id", (double)id]);
    }
}
