namespace LiveScales.Midi;

/// <summary>
/// Cuts one port's byte stream into whole messages. Feeding never allocates or throws, so the audio thread may do it.
/// </summary>
/// <param name="maxSysExBytes">
/// Longer SysEx is dropped whole, since half a tuning is worse than none. The longest tuning message has 517 bytes.
/// </param>
internal sealed class MidiParser(int maxSysExBytes = MidiParser.UsualMaxSysExBytes)
{
    public const int UsualMaxSysExBytes = 4096;

    private const byte SysEx = 0xF0;
    private const byte EndOfSysEx = 0xF7;
    private const byte FirstRealTime = 0xF8;

    // The message so far. Its first byte stays in place after a channel message, as the running status.
    private readonly byte[] pending = new byte[Math.Max(maxSysExBytes, 3)];

    // Zero while there is no status for data bytes to belong to.
    private int count;

    /// <summary>Gives the size of a message with this status byte, or 0 for SysEx and the undefined ones.</summary>
    public static int LengthOf(byte status) => status switch
    {
        (>= 0xC0 and < 0xE0) or 0xF1 or 0xF3 => 2,
        (>= 0x80 and < 0xF0) or 0xF2 => 3,
        0xF6 or 0xF8 or 0xFA or 0xFB or 0xFC or 0xFE or 0xFF => 1,
        _ => 0,
    };

    public void Feed(ReadOnlySpan<byte> bytes, IMidiReceiver receiver)
    {
        foreach (ref readonly var next in bytes)
        {
            if (next < 0x80)
                ParseData(next, receiver);
            else if (next < FirstRealTime)
                ParseStatus(next, receiver);
            else if (LengthOf(next) == 1)
                receiver.Receive(new ReadOnlySpan<byte>(in next));
        }
    }

    /// <summary>Forgets the running status and any unfinished message, as when the stream has a new sender.</summary>
    public void Reset() => count = 0;

    private void ParseStatus(byte status, IMidiReceiver receiver)
    {
        // The specification lets any status byte end SysEx, not only F7.
        if (count > 0 && pending[0] == SysEx)
        {
            pending[count] = EndOfSysEx;
            receiver.Receive(pending.AsSpan(0, count + 1));
        }

        pending[0] = status;
        var length = LengthOf(status);
        count = status == SysEx || length > 1 ? 1 : 0;
        if (length == 1)
            receiver.Receive(pending.AsSpan(0, 1));
    }

    private void ParseData(byte data, IMidiReceiver receiver)
    {
        if (count == 0)
            return;

        pending[count] = data;
        count++;
        var length = LengthOf(pending[0]);
        if (count == length)
        {
            count = pending[0] < SysEx ? 1 : 0;
            receiver.Receive(pending.AsSpan(0, length));
        }
        else if (count == pending.Length)
        {
            count = 0;
        }
    }
}
