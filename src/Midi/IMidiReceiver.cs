namespace LiveScales.Midi;

/// <summary>Takes whole MIDI messages.</summary>
internal interface IMidiReceiver
{
    /// <summary>
    /// Takes one message with its status byte and all its data; SysEx runs from F0 to F7. The bytes are only lent.
    /// </summary>
    void Receive(ReadOnlySpan<byte> message);
}
