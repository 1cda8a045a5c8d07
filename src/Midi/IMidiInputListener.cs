namespace LiveScales.Midi;

/// <summary>
/// A listener takes the messages of the open keyboards. Calls come from any thread, and different ports may call at
/// once.
/// </summary>
internal interface IMidiInputListener
{
    /// <summary>Reports the name of the keyboard that is about to be heard on a port.</summary>
    void Opening(int port, string name);

    /// <summary>Takes one message from a keyboard.</summary>
    /// <param name="port">From 2 to 15, and the same for as long as the keyboard stays plugged in.</param>
    /// <param name="message">One whole message. The bytes are only lent.</param>
    void Receive(int port, ReadOnlySpan<byte> message);

    /// <summary>
    /// Reports that a port has had its last message, so its notes must end. Its number may be reused.
    /// </summary>
    void Closed(int port);
}
