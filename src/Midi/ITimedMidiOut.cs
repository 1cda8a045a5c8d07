namespace LiveScales.Midi;

/// <summary>A MIDI port whose messages leave with the block of sound that is being rendered.</summary>
internal interface ITimedMidiOut
{
    /// <summary>Sends one whole message, at an offset no earlier than that of the last.</summary>
    /// <returns>False if the block has no more room.</returns>
    bool TrySend(int frameOffset, ReadOnlySpan<byte> message);
}
