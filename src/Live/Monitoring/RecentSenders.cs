using LiveScales.Osc;
using LiveScales.Protocol.Pipe;

namespace LiveScales.Live.Monitoring;

/// <summary>The OSC clients that sent something last. OSC over UDP has no connections to count.</summary>
internal sealed class RecentSenders
{
    private const long ForgottenAfterMs = 600_000;

    private readonly Entry[] entries = new Entry[12];

    public void CountPacket(in OscPeer peer)
    {
        ref var entry = ref entries[PlaceFor(peer)];
        entry = new Entry(peer, Environment.TickCount64, entry.Peer == peer ? entry.Packets + 1 : 1);
    }

    public void CopyTo(List<SenderActivity> senders)
    {
        senders.Clear();
        foreach (var entry in entries)
        {
            var silentMs = Environment.TickCount64 - entry.LastPacketAtMs;
            if (entry.Packets > 0 && silentMs <= ForgottenAfterMs)
                senders.Add(new SenderActivity(entry.Peer, entry.Packets, silentMs / 1000));
        }
    }

    /// <summary>Finds a sender's own place, or else that of the one which has been silent the longest.</summary>
    private int PlaceFor(in OscPeer peer)
    {
        var oldest = 0;
        for (var index = 0; index < entries.Length; index++)
        {
            if (entries[index].Peer == peer)
                return index;
            if (entries[index].LastPacketAtMs < entries[oldest].LastPacketAtMs)
                oldest = index;
        }
        return oldest;
    }

    private readonly record struct Entry(OscPeer Peer, long LastPacketAtMs, long Packets);
}
