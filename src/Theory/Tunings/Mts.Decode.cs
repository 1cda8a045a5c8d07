namespace LiveScales.Theory.Tunings;

internal static partial class Mts
{
    private const int PitchClasses = 12;

    /// <param name="message">One message, with or without its F0 and F7.</param>
    /// <param name="notes">Receives the 128 keys, and is left alone unless the message is decoded.</param>
    /// <param name="header">Whom it addresses.</param>
    public static MtsStatus Decode(ReadOnlySpan<byte> message, Span<double> notes, out MtsHeader header)
    {
        header = default;
        if (message is [Start, ..])
            message = message[1..];
        if (message is [.., End])
            message = message[..^1];
        if (message is not [NonRealTime or RealTime, var device, TuningId, var type, .. var body]
            || type is not (1 or 2 or (>= 4 and <= 9)))
        {
            return MtsStatus.NotTuning;
        }

        var kind = (MtsKind)type;
        var addressLength = kind switch
        {
            MtsKind.Dump or MtsKind.NoteChange => 1,
            MtsKind.CoarseOctave or MtsKind.FineOctave => 3,
            _ => 2,
        };
        if (body.Length <= addressLength || message.ContainsAnyExceptInRange<byte>(0, 0x7F))
            return MtsStatus.Malformed;
        var data = body[addressLength..];
        if (data.Length != DataLength(kind, data[0]) || notes.Length < Pitch.KeyCount)
            return MtsStatus.Malformed;

        // The standard lets a receiver ignore a plain dump's checksum, and programs in wide use get it wrong.
        if (kind is MtsKind.BankDump or MtsKind.CoarseOctaveDump or MtsKind.FineOctaveDump && Checksum(message) != 0)
            return MtsStatus.WrongChecksum;

        header = new MtsHeader(
            IsRealTime: message[0] == RealTime,
            device,
            Bank: addressLength == 2 ? body[0] : null,
            Program: addressLength < 3 ? body[addressLength - 1] : null,
            ChannelMask: addressLength == 3 ? (ushort)(body[0] << 14 | body[1] << 7 | body[2]) : ushort.MaxValue);
        ReadData(kind, data, notes[..Pitch.KeyCount]);
        return MtsStatus.Decoded;
    }

    /// <summary>Mends a plain dump whose name has eight-bit letters, as Scale Workshop writes "Pélog".</summary>
    public static void BlankNameOfDump(Span<byte> message)
    {
        if (message.Length == DumpLength && message is [Start, _, _, TuningId, (byte)MtsKind.Dump, _, .. var data])
            data[..NameLength].Fill((byte)' ');
    }

    private static int DataLength(MtsKind kind, int count) => kind switch
    {
        MtsKind.Dump or MtsKind.BankDump => NameLength + Pitch.KeyCount * PitchLength + 1,
        MtsKind.NoteChange or MtsKind.BankNoteChange => 1 + count * ChangeLength,
        MtsKind.CoarseOctaveDump => NameLength + PitchClasses + 1,
        MtsKind.FineOctaveDump => NameLength + 2 * PitchClasses + 1,
        MtsKind.CoarseOctave => PitchClasses,
        _ => 2 * PitchClasses,
    };

    private static void ReadData(MtsKind kind, ReadOnlySpan<byte> data, Span<double> notes)
    {
        switch (kind)
        {
            case MtsKind.Dump or MtsKind.BankDump:
                for (var key = 0; key < notes.Length; key++)
                    notes[key] = ReadPitch(data[(NameLength + key * PitchLength)..]);
                break;
            case MtsKind.NoteChange or MtsKind.BankNoteChange:
                notes.Fill(double.NaN);
                for (var at = 1; at < data.Length; at += ChangeLength)
                {
                    var note = ReadPitch(data[(at + 1)..]);
                    if (!double.IsNaN(note))
                        notes[data[at]] = note;
                }
                break;
            default:
                var offsets = kind is MtsKind.CoarseOctave or MtsKind.FineOctave ? data : data[NameLength..^1];
                for (var key = 0; key < notes.Length; key++)
                    notes[key] = key + ReadOffset(offsets, key % PitchClasses);
                break;
        }
    }

    private static double ReadPitch(ReadOnlySpan<byte> bytes)
    {
        var units = bytes[0] << 14 | bytes[1] << 7 | bytes[2];
        return units == NoChange ? double.NaN : (double)units / UnitsPerSemitone;
    }

    /// <summary>
    /// Reads an offset in semitones: one byte counts cents from -64, and two bytes span a semitone each way.
    /// </summary>
    private static double ReadOffset(ReadOnlySpan<byte> offsets, int pitchClass) => offsets.Length == PitchClasses
        ? (offsets[pitchClass] - 64) / 100.0
        : (offsets[2 * pitchClass] << 7 | offsets[2 * pitchClass + 1]) / 8192.0 - 1;
}
