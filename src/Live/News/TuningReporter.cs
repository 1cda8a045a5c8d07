using LiveScales.Engine.Parts;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.State;

namespace LiveScales.Live.News;

/// <summary>Sends the news of the topics <c>tuning</c> and <c>scale</c>.</summary>
internal sealed class TuningReporter(LeaseTable leases, NewsSender sender)
{
    private readonly TuningNews[]?[] listsBySlot = new TuningNews[PartSlots.Count][];
    private readonly long[] sentVersions = new long[PartSlots.Count];

    /// <summary>Sends all the lists of a topic, as they are now.</summary>
    public void SendPresent(Lease lease, PartState part, Topic topic)
    {
        SendChanges(part);
        foreach (var list in ListsOf(part))
        {
            if (list.Topic == topic)
                list.Send(sender, lease);
        }
    }

    /// <summary>Sends the lists that have changed. Those of a part that nobody hears of are not even read.</summary>
    public void SendChanges()
    {
        foreach (var lease in leases.All)
        {
            if (lease.Part is { } part && (lease.Covers(Topic.Tuning) || lease.Covers(Topic.Scale)))
                SendChanges(part);
        }
    }

    private void SendChanges(PartState part)
    {
        if (sentVersions[part.Slot] == part.Tuner.Version && listsBySlot[part.Slot] is not null)
            return;

        sentVersions[part.Slot] = part.Tuner.Version;
        foreach (var list in ListsOf(part))
        {
            if (!list.Update(part.Tuning))
                continue;

            foreach (var lease in leases.All)
            {
                if (lease.Part == part && lease.Covers(list.Topic))
                    list.Send(sender, lease);
            }
        }
    }

    private TuningNews[] ListsOf(PartState part)
    {
        var lists = listsBySlot[part.Slot] ?? TuningNews.CreateAll();
        listsBySlot[part.Slot] = lists;
        return lists;
    }
}
