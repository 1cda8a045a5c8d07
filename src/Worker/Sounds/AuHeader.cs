namespace LiveScales.Worker.Sounds;

/// <summary>Reads the header of a Sun or NeXT sound file, which Pd can write.</summary>
internal static class AuHeader
{
    private const int HeaderBytes = 24;

    public static SoundHeader Read(Stream file, bool isBigEndian)
    {
        var fields = HeaderFields.Read(file, 0, HeaderBytes, isBigEndian);
        var (encoding, bytes) = fields.UInt32(12) switch
        {
            1 => (SampleEncoding.MuLaw, 1),
            2 => (SampleEncoding.Signed, 1),
            3 => (SampleEncoding.Signed, 2),
            4 => (SampleEncoding.Signed, 3),
            5 => (SampleEncoding.Signed, 4),
            6 => (SampleEncoding.Float, 4),
            7 => (SampleEncoding.Float, 8),
            27 => (SampleEncoding.ALaw, 1),
            var other => throw SampleFormat.Compressed($"encoding {other}"),
        };
        return new SoundHeader(
            new SampleFormat(encoding, bytes, isBigEndian),
            Channels: (int)Math.Min(fields.UInt32(20), int.MaxValue),
            Rate: fields.UInt32(16),
            SoundStart: Math.Max(fields.UInt32(4), HeaderBytes),
            SoundBytes: fields.UInt32(8) is 0 or uint.MaxValue ? null : fields.UInt32(8));
    }
}
