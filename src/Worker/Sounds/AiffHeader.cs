namespace LiveScales.Worker.Sounds;

/// <summary>
/// Reads the header of an AIFF or AIFF-C file. NAudio's reader takes neither floats, which SuperCollider records, nor
/// the little-endian files of macOS, nor a file that was cut short.
/// </summary>
internal static class AiffHeader
{
    private const int InstrumentBytes = 14;
    private const int NoLoop = 0;
    private const int ForwardLoop = 1;

    public static SoundHeader Read(Stream file, bool isAiffC)
    {
        var chunks = new ChunkTable(file, isBigEndian: true);
        var common = chunks.Read("COMM");
        var channels = common.UInt16(0);
        var frames = common.UInt32(2);
        var format = SampleFormatOf(isAiffC ? common.Name(18) : "NONE", bytes: (common.UInt16(6) + 7) / 8);

        // The rate is an 80-bit float: an exponent, then a mantissa whose first bit is worth 1.
        var rate = Math.ScaleB(common.UInt64(10), common.UInt16(8) - 16383 - 63);

        var soundChunk = chunks.PlaceOf("SSND").Start;
        var start = soundChunk + 8 + HeaderFields.Read(file, soundChunk, 4, isBigEndian: true).UInt32(0);
        long? bytes = frames == 0 && !chunks.IsFinished ? null : frames * channels * format.Bytes;
        var header = new SoundHeader(format, channels, rate, start, bytes);
        if (chunks.Find("INST", InstrumentBytes) is not { } instrument)
            return header;

        return header with { RootNote = SoundHeader.RootNoteIn(instrument), Loop = LoopOf(instrument, chunks) };
    }

    private static SampleFormat SampleFormatOf(string encoding, int bytes) => encoding.ToUpperInvariant() switch
    {
        "NONE" or "TWOS" => new(SampleEncoding.Signed, bytes, IsBigEndian: true),
        "SOWT" => new(SampleEncoding.Signed, bytes, IsBigEndian: false),
        "IN24" => new(SampleEncoding.Signed, 3, IsBigEndian: true),
        "IN32" => new(SampleEncoding.Signed, 4, IsBigEndian: true),
        "42NI" or "42N1" => new(SampleEncoding.Signed, 3, IsBigEndian: false),
        "23NI" => new(SampleEncoding.Signed, 4, IsBigEndian: false),
        "RAW " => new(SampleEncoding.Unsigned, bytes, IsBigEndian: true),
        "FL32" => new(SampleEncoding.Float, 4, IsBigEndian: true),
        "FL64" => new(SampleEncoding.Float, 8, IsBigEndian: true),
        "ALAW" => new(SampleEncoding.ALaw, 1, IsBigEndian: true),
        "ULAW" => new(SampleEncoding.MuLaw, 1, IsBigEndian: true),
        _ => throw SampleFormat.Compressed($"'{encoding}'"),
    };

    /// <summary>Gives the sustain loop, whose ends are two of the file's markers.</summary>
    private static StatedLoop? LoopOf(HeaderFields instrument, ChunkTable chunks)
    {
        var mode = instrument.UInt16(8);
        if (mode == NoLoop || chunks.Find("MARK", leastBytes: 2) is not { } markers)
            return null;

        var start = FrameOf(instrument.UInt16(10), markers);
        var end = FrameOf(instrument.UInt16(12), markers);
        return start is null || end is null ? null : new StatedLoop(start.Value, end.Value, mode == ForwardLoop);
    }

    /// <summary>Each marker is its id, its frame, and a counted name that is padded to an even size.</summary>
    private static long? FrameOf(int id, HeaderFields markers)
    {
        const int nameOffset = 6;
        var offset = 2;
        while (offset + nameOffset < markers.Length)
        {
            if (markers.UInt16(offset) == id)
                return markers.UInt32(offset + 2);
            offset += nameOffset + (markers.Byte(offset + nameOffset) + 2) / 2 * 2;
        }

        return null;
    }
}
