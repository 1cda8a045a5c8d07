using LiveScales.Engine.Commands;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Pitch;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Playback;

/// <summary>Lends the engine a pitch map for each tuning that has changed. Parts in one tuning share a map.</summary>
internal sealed class PitchMapSender
{
    /// <summary>There are maps for two whole changes of song, in which every part has its own tuning.</summary>
    private const int MapCount = 2 * PartSlots.Count;

    private const long NeverSent = -1;

    private readonly PartTable parts;
    private readonly CommandQueue queue;
    private readonly PitchMap[] maps = [.. Enumerable.Range(0, MapCount).Select(_ => new PitchMap())];
    private readonly long[] keyResetsSent = new long[PartSlots.Count];

    /// <summary>A tuning that is waiting for a map keeps its own moment, whatever else is set meanwhile.</summary>
    private readonly (long Version, long Frame)[] moments = new (long, long)[PartSlots.Count];

    private long mapsMade;

    public PitchMapSender(PartTable parts, CommandQueue queue)
    {
        this.parts = parts;
        this.queue = queue;
        foreach (var part in parts)
            keyResetsSent[part.Slot] = part.Tuning.KeyResets;
    }

    /// <summary>Notes that a slot has a new part, which begins with the keys that SysEx has retuned in main.</summary>
    public void NoteNewPart(int slot) => keyResetsSent[slot] = NeverSent;

    /// <summary>Notes when a part's tuning is to change, if it has changed since this was last called.</summary>
    public void NoteMoment(PartState part, long frame)
    {
        if (moments[part.Slot].Version != part.Tuner.Version)
            moments[part.Slot] = (part.Tuner.Version, frame);
    }

    /// <summary>
    /// Posts a part's tuning to a queue that has room, for that part and all others that are waiting for the same. If
    /// the engine still has every map, they stay marked.
    /// </summary>
    public void Post(PartState part)
    {
        if (Array.Find(maps, map => !map.IsLent) is not { } free)
            return;

        var tuning = part.Tuning;
        var frame = moments[part.Slot].Frame;
        var forgetsRetunedKeys = tuning.KeyResets != keyResetsSent[part.Slot];
        var slots = PartSet.None;
        foreach (var other in parts)
        {
            if (!other.Changes.Tuning || other.Tuning != tuning)
                continue;

            slots = slots.With(other.Slot);
            other.Changes.Tuning = false;
            keyResetsSent[other.Slot] = tuning.KeyResets;
        }

        mapsMade++;
        tuning.Fill(free);
        free.Version = mapsMade;
        free.IsLent = true;
        queue.TryPost(Command.Retune(slots, free, forgetsRetunedKeys).At(frame));
    }
}
