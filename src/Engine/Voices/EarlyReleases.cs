using LiveScales.Engine.Parts;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>
/// This remembers releases that found nothing to release. A note that was sent before one of them, but scheduled for
/// later, would otherwise begin with nobody left to end it.
/// </summary>
[AudioThread]
internal sealed class EarlyReleases
{
    private readonly (long Note, PartSet Parts, long Arrival)[] recent = new (long, PartSet, long)[4096];
    private int next;
    private long latestArrival;

    /// <summary>Gives a key a negative number, so that keys can share one list with ids, which are positive.</summary>
    public static long NumberOf(KeyAddress key) => -1 - ((key.Port * 16 + key.Channel) * 128 + key.Key);

    public void Remember(long note, PartSet slots, long arrival)
    {
        recent[next] = (note, slots, arrival);
        next = (next + 1) % recent.Length;
        latestArrival = Math.Max(latestArrival, arrival);
    }

    /// <summary>Uses up a release that has overtaken a note. Each release ends one note in each of its parts.</summary>
    public bool TryTake(long note, int slot, long arrival)
    {
        if (arrival == 0 || arrival > latestArrival)
            return false;
        foreach (ref var release in recent.AsSpan())
        {
            if (release.Note == note && release.Parts.Has(slot) && release.Arrival > arrival)
            {
                release.Parts = release.Parts.Without(slot);
                return true;
            }
        }
        return false;
    }
}
