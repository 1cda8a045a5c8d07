using LiveScales.Script.Bindings;
using LiveScales.Script.Time;

namespace LiveScales.Script.Patterns;

/// <summary>Turns one player's events into time-stamped messages, and releases the notes that it holds.</summary>
internal sealed class Performer(Realm realm)
{
    /// <summary>After a stall, notes this late are left out rather than played in a heap.</summary>
    private const double TooLateSeconds = 0.05;

    /// <summary>A length of 0 would mean a note that is held for ever.</summary>
    private const double ShortestSeconds = 0.001;

    private readonly ScriptRuntime runtime = realm.Runtime;
    private readonly Dictionary<(double Mono, int Voice), int> held = [];

    /// <summary>A release must not overtake a note that was strummed or offset.</summary>
    private double lastSeconds = double.NegativeInfinity;

    private Scheduler Scheduler => runtime.Scheduler;

    public void Play(Event next)
    {
        if (next.Has("tempo"))
            Scheduler.Clock.SetTempo(Scheduler.Beat, ClockBindings.Tempo(next["tempo"]));
        if (next.IsRest)
            return;
        if (next.Has("address"))
        {
            var arguments = next.Has("args") ? [new DataBridge(realm).ToData(next["args"])] : Array.Empty<object?>();
            Send(next, 0, Message.Vetted(runtime, next["address"].ToString(), arguments));
        }
        else if (Scheduler.Seconds >= runtime.Stage.Now - TooLateSeconds && !runtime.MidiClock.IsStopped)
        {
            // The whole chord is checked before any of it sounds.
            var chord = next.Notes().ToList();
            var notes = chord.Index().Where(note => !note.Item.IsRest).ToList();
            foreach (var (note, message) in notes.Zip(notes.ConvertAll(note => NoteMessage(note.Item, note.Index))))
                Send(note.Item, note.Item.Number("strum") < 0 ? chord.Count - 1 - note.Index : note.Index, message);
        }
    }

    public void Release(double mono) => ReleaseWhere(each => each == mono);

    public void ReleaseAll() => ReleaseWhere(_ => true);

    private void ReleaseWhere(Func<double, bool> isEnding)
    {
        foreach (var (voice, id) in held.Where(pair => isEnding(pair.Key.Mono)).ToList())
        {
            runtime.Stage.Send(Math.Max(Scheduler.Seconds, lastSeconds), Message.Of("/note/release", id));
            held.Remove(voice);
        }
    }

    private void Send(Event note, int turn, byte[] message)
    {
        var offset = note.Number("timingOffset") + turn * Math.Abs(note.Number("strum"));
        var seconds = Scheduler.Clock.SecondsAt(Scheduler.Beat + offset);
        lastSeconds = Math.Max(lastSeconds, seconds);
        runtime.Stage.Send(seconds, message);
    }

    private byte[] NoteMessage(Event note, int index)
    {
        List<object?> parameters = [.. PitchChain.Parameters(note, runtime.Stage.Live)];
        if (note.Has("amp") || note.Has("db"))
            parameters.AddRange("amp", note.Has("amp") ? note.Number("amp") : Math.Pow(10, note.Number("db") / 20));
        var bridge = new DataBridge(realm);
        foreach (var (key, value) in note.Values)
        {
            if (!Event.OwnKeys.Contains(key) && runtime.Stage.NoteParameters.Contains(key))
                parameters.AddRange(key, bridge.ToData(value));
        }

        if (!note.Has("mono"))
        {
            var seconds = Math.Max(note.Sustain / Scheduler.Clock.Tempo, ShortestSeconds);
            return Message.Vetted(runtime, "/note/play", [.. parameters, "dur", seconds]);
        }
        var voice = (note.Number("mono"), index);
        if (held.TryGetValue(voice, out var id))
            return Message.Vetted(runtime, "/note/set", [(double)id, .. parameters]);
        held[voice] = id = runtime.Players.NewNoteId();
        return Message.Vetted(runtime, "/note/play", [.. parameters, "dur", 0.0, "id", (double)id]);
    }
}
