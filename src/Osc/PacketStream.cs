namespace LiveScales.Osc;

/// <summary>Gathers a stream's bytes, however they were cut on the way, and hands on its packets.</summary>
internal sealed class PacketStream
{
    private readonly byte[] bytes =
        GC.AllocateUninitializedArray<byte>(Framing.RoomFor(UdpTransport.MaxPacketBytes), pinned: true);

    private int length;

    /// <summary>Gets the stream's framing, or null until the first byte has shown it.</summary>
    public Framing? Framing { get; private set; }

    /// <summary>Gets the free space into which the next bytes go.</summary>
    public Span<byte> Room => bytes.AsSpan(length);

    public void Reset()
    {
        Framing = null;
        length = 0;
    }

    /// <summary>Takes so many bytes that have been put in <see cref="Room"/>.</summary>
    /// <returns>False at a first byte that is not OSC, or at a packet that is too large.</returns>
    public bool Take(int count, IOscReceiver receiver, in OscPeer sender)
    {
        Framing ??= Framing.StartingWith(bytes[0]);
        if (Framing is not { } framing)
            return false;
        var rest = bytes.AsSpan(0, length + count);
        while (true)
        {
            var taken = framing.Take(rest, out var packet);
            if (taken == 0)
                break;
            if (packet.Length > UdpTransport.MaxPacketBytes)
                return false;
            if (!packet.IsEmpty)
                receiver.Receive(packet, sender);
            rest = rest[taken..];
        }
        rest.CopyTo(bytes);
        length = rest.Length;
        return length < bytes.Length;
    }
}
