namespace LiveScales.Osc;

/// <summary>A transport carries packets to peers.</summary>
internal interface IOscTransport
{
    /// <summary>Sends a packet without waiting or throwing. A packet that cannot go now is dropped.</summary>
    void Send(ReadOnlySpan<byte> packet, in OscPeer peer);
}
