using System.Buffers.Binary;
using LiveScales.Osc;

namespace LiveScales.Host.Stage;

/// <summary>The OSC clients that were heard from last. OSC over UDP has no connections to count.</summary>
internal sealed class RecentSenders
{
    private const long ForgottenAfterMs = 600_000;

    private readonly (OscPeer Peer, long HeardAtMs, long Packets)[] senders = new (OscPeer, long, long)[12];

    public void Notice(in OscPeer peer)
    {
        var place = 0;
        for (var index = 0; index < senders.Length && senders[place].Peer != peer; index++)
            place = senders[index].Peer == peer || senders[index].HeardAtMs < senders[place].HeardAtMs ? index : place;
        senders[place] = (peer, Environment.TickCount64, senders[place].Peer == peer ? senders[place].Packets + 1 : 1);
    }

    /// <summary>For each an array: its IP address, port, packets, and seconds since the last of them.</summary>
    public void WriteTo(OscWriter writer)
    {
        Span<byte> address = stackalloc byte[16];
        foreach (var (peer, heardAtMs, packets) in senders)
        {
            var silentMs = Environment.TickCount64 - heardAtMs;
            if (packets == 0 || silentMs > ForgottenAfterMs)
                continue;
            BinaryPrimitives.WriteUInt128BigEndian(address, peer.Address);
            writer.Tag('[').Blob(peer.IsVersion4 ? address[12..] : address)
                .Int(peer.Port).Long(packets).Long(silentMs / 1000).Tag(']');
        }
    }
}
