using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Songs;

namespace LiveScales.Live.News;

/// <summary>
/// Sends the news of the topic <c>song</c>: which song is playing, where in the set, and which is coming.
/// </summary>
internal sealed class SongReporter(SetList list, LeaseTable leases, NewsSender sender)
{
    private long sentVersion = list.Version;

    public void SendPresent(Lease lease)
    {
        sender.Begin(lease.PartName, "/news/song")
            .Text(list.CurrentSong).Int(list.Place + 1).Int(list.Entries.Length).Text(list.ComingSong);
        sender.Send(lease);
    }

    public void SendChanges()
    {
        if (sentVersion == list.Version)
            return;

        sentVersion = list.Version;
        foreach (var lease in leases.All)
        {
            if (lease.Covers(Topic.Song))
                SendPresent(lease);
        }
    }
}
