namespace LiveScales.Theory.Tunings.Files;

/// <summary>A .syx file of MIDI Tuning Standard messages, applied in order to standard tuning.</summary>
internal static class SysExFile
{
    /// <summary>With so many keys set, those left in standard tuning would only hide the steps.</summary>
    private const int KeysOfAWholeTuning = 24;

    public static bool Recognises(byte[] bytes) => bytes is [Mts.Start, .., Mts.End];

    public static TuningDocument Parse(string file, byte[] bytes)
    {
        Mts.BlankNameOfDump(bytes);
        var setHz = new double?[Pitch.KeyCount];
        var notes = new double[Pitch.KeyCount];
        (int Bank, int Program)? first = null;
        for (var at = Array.IndexOf(bytes, Mts.Start); at >= 0; at = Array.IndexOf(bytes, Mts.Start, at))
        {
            var end = Array.IndexOf(bytes, Mts.End, at) + 1;
            var header = default(MtsHeader);
            var status = end == 0 ? MtsStatus.Malformed : Mts.Decode(bytes.AsSpan(at..end), notes, out header);
            if (status is MtsStatus.Malformed or MtsStatus.WrongChecksum)
            {
                var cause = status == MtsStatus.Malformed ? "is cut short or damaged" : "has a wrong checksum";
                throw new InputException($"{file}, byte {at}: the message {cause}");
            }
            // Of a file that holds many programs, the first is the one played.
            var slot = (header.Bank ?? 0, header.Program ?? 0);
            if (status == MtsStatus.Decoded)
                first ??= slot;
            if (status == MtsStatus.Decoded && first == slot)
                setHz = Pitch.Keys(key => Pitch.OrUnmapped(Pitch.NoteToHz(notes[key])) ?? setHz[key]);
            at = end;
        }
        if (first is null)
            throw new InputException($"{file}: holds no MIDI Tuning Standard message");

        var keysHz = Pitch.Keys(key => setHz[key] ?? Pitch.NoteToHz(key));
        var evidence = setHz.Count(hz => hz is not null) >= KeysOfAWholeTuning ? setHz : keysHz;
        return TuningDocument.OfKeys(file, "", KeyTable.Infer(file, evidence) with { KeysHz = keysHz });
    }

    public static byte[] Write(string name, double?[] keysHz)
    {
        var message = new byte[Mts.DumpLength];
        Mts.EncodeDump(message, Array.ConvertAll(keysHz, hz => Pitch.HzToNote(hz ?? double.NaN)), name);
        return message;
    }
}
