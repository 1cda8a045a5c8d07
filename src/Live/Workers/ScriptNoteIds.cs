using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Live.Playback;
using LiveScales.Live.Scheduling;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Workers;

/// <summary>Knows the ids of the notes that scripts hold, so that they can be released if the worker dies.</summary>
internal sealed class ScriptNoteIds(PartTable parts, MessageSchedule schedule, EngineLink engine, IClock clock)
{
    private const int MostHeldIds = 4096;

    private readonly OscWriter writer = new();
    private readonly Dictionary<int, PartSet> partsById = new(MostHeldIds);

    /// <summary>A script's message that arrived before this came from a worker that has gone.</summary>
    private long firstLiveArrival;

    /// <summary>Takes note of a <c>/note/play</c> that the engine has been given, for the part in a slot.</summary>
    public void ObservePlay(Request request, int slot)
    {
        var note = request.Note;
        if (request.Origin.Sender.Port != Routes.ScriptPort || !note.Has(CommonParameters.Id))
            return;
        var id = (int)note[CommonParameters.Id];
        var lengthSource = note.Has(CommonParameters.Dur) ? note : parts[slot]?.NoteDefaults;
        if (id == 0 || lengthSource?[CommonParameters.Dur] != 0)
            return;
        if (request.Origin.Arrival < firstLiveArrival)
            Release(id, slot);
        else if (partsById.Count < MostHeldIds)
            partsById[id] = partsById.GetValueOrDefault(id).With(slot);
    }

    /// <summary>Takes note of a <c>/note/release</c> that the engine has been given, whoever sent it.</summary>
    public void ObserveRelease(Request request)
    {
        var id = (int)request[0];
        var held = partsById.GetValueOrDefault(id);
        // With no prefix it means main, or else any part. Another client may mean a note of its own in main.
        var isFromScript = request.Origin.Sender.Port == Routes.ScriptPort;
        var meansAnyPart = request.NamedPart.IsEmpty && isFromScript && !held.Has(PartSlots.Main);
        var left = meansAnyPart ? PartSet.None : held.Without(request.Part);
        if (left.IsEmpty)
            partsById.Remove(id);
        else
            partsById[id] = left;
    }

    /// <summary>Releases all that scripts hold, and from now on also what their waiting messages play.</summary>
    public void ForgetWorker()
    {
        firstLiveArrival = engine.NextArrival();
        foreach (var (id, slots) in partsById)
        {
            foreach (var slot in slots)
                Release(id, slot);
        }
        Clear();
    }

    public void Clear() => partsById.Clear();

    /// <summary>The release waits out the lookahead, within which the note may be yet to begin.</summary>
    private void Release(int id, int slot)
    {
        var due = new Origin(default, clock.Now + clock.Lookahead, engine.NextArrival()) { Part = slot };
        var release = writer.Begin(NoteAddresses.Release.Address).Int(id).Finish();
        schedule.TryAdd(release, due, due.Seconds, mayUseReserve: true);
    }
}
