namespace LiveScales.Theory.Tunings;

internal static partial class Mts
{
    public const int DumpLength = HeaderLength + NameLength + Pitch.KeyCount * PitchLength + 2;

    /// <summary>Room for any result of <see cref="EncodeChanges"/>.</summary>
    public const int MaxChangesLength = EmptyChangeLength + MaxChanges * ChangeLength;

    /// <summary>The length of a result of <see cref="EncodeChange"/>.</summary>
    public const int SingleChangeLength = EmptyChangeLength + ChangeLength;

    private const int HeaderLength = 6;
    private const int EmptyChangeLength = HeaderLength + 2;
    private const int MaxChanges = 127;

    /// <summary>
    /// Writes a bulk dump and gives its length, or 0 if there is no room. A note that the standard cannot express
    /// (below 0, or from 128 up) is left unchanged.
    /// </summary>
    public static int EncodeDump(
        Span<byte> message, ReadOnlySpan<double> notes, ReadOnlySpan<char> name,
        int program = 0, int device = AllDevices)
    {
        if (message.Length < DumpLength)
            return 0;
        WriteHeader(message, NonRealTime, device, MtsKind.Dump, program);
        for (var i = 0; i < NameLength; i++)
            message[HeaderLength + i] = (byte)(i >= name.Length ? ' ' : name[i] is >= ' ' and <= '~' ? name[i] : '?');
        var pitches = message[(HeaderLength + NameLength)..];
        for (var key = 0; key < Pitch.KeyCount; key++)
            WritePitch(pitches[(key * PitchLength)..], key < notes.Length ? notes[key] : double.NaN);
        message[DumpLength - 2] = Checksum(message[1..(DumpLength - 2)]);
        message[DumpLength - 1] = End;
        return DumpLength;
    }

    /// <summary>Writes a real-time change of one key and gives its length, or 0 if there is no room.</summary>
    public static int EncodeChange(
        Span<byte> message, int key, double note, int program = 0, int device = AllDevices) =>
        EncodeChanges(message, [note], key, program, device);

    /// <summary>
    /// Writes one real-time message that retunes the keys from <paramref name="firstKey"/> up, skipping NaN, and
    /// gives its length: 0 if there is no room or nothing to send. A message holds 127 keys, so send a whole
    /// keyboard in two halves.
    /// </summary>
    public static int EncodeChanges(
        Span<byte> message, ReadOnlySpan<double> notes, int firstKey, int program = 0, int device = AllDevices)
    {
        var count = 0;
        foreach (var note in notes)
            count += double.IsNaN(note) ? 0 : 1;
        var length = EmptyChangeLength + count * ChangeLength;
        var areKeys = firstKey >= 0 && firstKey <= Pitch.KeyCount - notes.Length;
        if (count is 0 or > MaxChanges || message.Length < length || !areKeys)
            return 0;

        WriteHeader(message, RealTime, device, MtsKind.NoteChange, program);
        message[HeaderLength] = (byte)count;
        var at = HeaderLength + 1;
        for (var i = 0; i < notes.Length; i++)
        {
            if (double.IsNaN(notes[i]))
                continue;
            message[at] = (byte)(firstKey + i);
            WritePitch(message[(at + 1)..], notes[i]);
            at += ChangeLength;
        }
        message[length - 1] = End;
        return length;
    }

    private static void WriteHeader(Span<byte> message, byte timing, int device, MtsKind kind, int program)
    {
        ReadOnlySpan<byte> header =
            [Start, timing, (byte)(device & 0x7F), TuningId, (byte)kind, (byte)(program & 0x7F)];
        header.CopyTo(message);
    }

    private static void WritePitch(Span<byte> bytes, double note)
    {
        var rounded = Math.Round(note * UnitsPerSemitone);
        var units = rounded is >= 0 and <= NoChange ? Math.Min((int)rounded, NoChange - 1) : NoChange;
        bytes[0] = (byte)(units >> 14);
        bytes[1] = (byte)(units >> 7 & 0x7F);
        bytes[2] = (byte)(units & 0x7F);
    }
}
