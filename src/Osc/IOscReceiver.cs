namespace LiveScales.Osc;

/// <summary>A receiver takes the packets that arrive on a transport.</summary>
internal interface IOscReceiver
{
    /// <summary>Takes one packet, on the transport's own thread. The packet's memory is reused afterwards.</summary>
    void Receive(ReadOnlySpan<byte> packet, in OscPeer sender);
}
