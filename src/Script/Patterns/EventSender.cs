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
    private readonly Dictionary<(double Mono, int Voice), MonoNote> held = [];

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
            SendToAddress(next);
        else if (Scheduler.Seconds >= context.Output.Now - TooLateSeconds && !Scheduler.Clock.State.IsLeaderStopped)
            PlayChord(next);
    }

    public void Release(double mono) => ReleaseWhere(voice => voice.Mono == mono);

    public void ReleaseAll() => ReleaseWhere(_ => true);

    /// <summary>Sends an event's message, to each of its parts if the address is one that a part has.</summary>
    private void SendToAddress(PatternEvent next)
    {
        var address = next["address"].ToString();
        var arguments = next.Has("args") ? [new DataBridge(realm).ToArgument(next["args"])] : Array.Empty<object?>();
        List<string> addresses = [address];
        if (next.Has(PartObject.Key) && context.Server.TakesPart(address))
        {
            var parts = next[PartObject.Key] as JsArray ?? Enumerable.Repeat(next[PartObject.Key], 1);
            addresses = [.. parts.Select(part => PartPrefix.Join(PartObject.NameOf(part, PartObject.Key), address))];
        }
        var messages = addresses.ConvertAll(each => MessageEncoder.EncodeChecked(context, each, arguments));
        var seconds = TakeOnsetSeconds(next, strumIndex: 0);
        foreach (var message in messages)
            context.Changes.Do(() => Scheduler.HeldNotes.Send(Scheduler.NoteOwner, seconds, message));
    }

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

    private void ReleaseWhere(Func<(double Mono, int Voice), bool> isEnding)
    {
        foreach (var (voice, note) in held.Where(pair => isEnding(pair.Key)).ToList())
        {
            var seconds = Math.Max(Scheduler.Seconds, lastSeconds);
            Send(seconds, MessageEncoder.Encode("/note/release", note.Id));
            held.Remove(voice);
            context.Changes.OnFailure(() => held[voice] = note);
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
        var live = note.Part is { } part ? context.Server.LiveOf(part) : context.Server.Live;
        List<object?> parameters = [.. PitchChain.Parameters(note, live)];
        if (note.Has("amp") || note.Has("db"))
            parameters.AddRange("amp", note.Has("amp") ? note.Number("amp") : Math.Pow(10, note.Number("db") / 20));
        var bridge = new DataBridge(realm);
        foreach (var (key, value) in note.Values)
        {
            if (!PatternEvent.OwnKeys.Contains(key) && context.Server.NoteParameters.Contains(key))
                parameters.AddRange(key, bridge.ToArgument(value));
        }

        if (note.Has("mono"))
            return MonoMessage((note.Number("mono"), index), note.Part, parameters);
        var seconds = Math.Max(note.Sustain / Scheduler.Clock.Tempo, ShortestSeconds);
        return MessageEncoder.EncodeChecked(context, "/note/play", [.. parameters, "dur", seconds]);
    }

    /// <summary>Moves a Pmono's note. A note cannot leave its part or outlive it, so then a new one begins.</summary>
    private byte[] MonoMessage((double Mono, int Voice) voice, string? part, List<object?> parameters)
    {
        var generation = part is null ? null : context.Server.GenerationOf(part);
        if (held.TryGetValue(voice, out var note))
        {
            if (string.Equals(note.Part, part, StringComparison.OrdinalIgnoreCase) && note.Generation == generation)
                return MessageEncoder.EncodeChecked(context, "/note/set", [(double)note.Id, .. parameters]);
            ReleaseWhere(each => each == voice);
        }
        var id = context.Players.NewNoteId();
        held[voice] = new MonoNote(id, part, generation);
        context.Changes.OnFailure(() => held.Remove(voice));
        return MessageEncoder.EncodeChecked(context, "/note/play", [.. parameters, "dur", 0.0, "id", (double)id]);
    }

    /// <summary>A Pmono holds this note, which began in a generation of a part unless it named none.</summary>
    private sealed record MonoNote(int Id, string? Part, long? Generation);
}
