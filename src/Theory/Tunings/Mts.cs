namespace LiveScales.Theory.Tunings;

/// <summary>What became of a system exclusive message.</summary>
internal enum MtsStatus
{
    Decoded,

    /// <summary>The message is not about tuning, or is a request for a dump. That is no error.</summary>
    NotTuning,

    /// <summary>The message is too short or too long, or has a status byte inside.</summary>
    Malformed,

    WrongChecksum,
}

/// <summary>Whom a tuning message addresses.</summary>
/// <param name="IsRealTime">Whether notes that already sound are retuned too.</param>
/// <param name="Device">127 means every device.</param>
/// <param name="Bank">Null where the message has none.</param>
/// <param name="Program">Null where the message tunes channels instead.</param>
/// <param name="ChannelMask">Bit 0 is channel 1. All sixteen are set where the message names none.</param>
internal readonly record struct MtsHeader(bool IsRealTime, int Device, int? Bank, int? Program, ushort ChannelMask);

/// <summary>
/// The MIDI Tuning Standard. A table is 128 fractional MIDI notes, with NaN for "unchanged". Nothing here allocates
/// or throws, so the audio thread may call it.
/// </summary>
internal static partial class Mts
{
    public const byte Start = 0xF0;
    public const byte End = 0xF7;
    public const byte AllDevices = 0x7F;

    private const byte NonRealTime = 0x7E;
    private const byte RealTime = 0x7F;
    private const byte TuningId = 0x08;
    private const int NameLength = 16;
    private const int PitchLength = 3;
    private const int ChangeLength = 1 + PitchLength;
    private const int UnitsPerSemitone = 1 << 14;

    /// <summary>The pitch 7F 7F 7F leaves a key unchanged.</summary>
    private const int NoChange = (1 << 21) - 1;

    private enum MtsKind : byte
    {
        Dump = 1,
        NoteChange = 2,
        BankDump = 4,
        CoarseOctaveDump = 5,
        FineOctaveDump = 6,
        BankNoteChange = 7,
        CoarseOctave = 8,
        FineOctave = 9,
    }

    private static byte Checksum(ReadOnlySpan<byte> bytes)
    {
        var sum = 0;
        foreach (var value in bytes)
            sum ^= value;
        return (byte)sum;
    }
}
