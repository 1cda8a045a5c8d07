namespace LiveScales.Midi;

/// <summary>
/// An output is an open port to another instrument. One thread at a time may use it, and never the audio thread.
/// </summary>
internal interface IMidiOutput : IDisposable
{
    /// <summary>Sends one whole message.</summary>
    /// <exception cref="IOException">The instrument has gone, or has stopped taking bytes.</exception>
    void Send(ReadOnlySpan<byte> message);
}
