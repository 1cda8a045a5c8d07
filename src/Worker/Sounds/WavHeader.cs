using NAudio.Wave;

namespace LiveScales.Worker.Sounds;

/// <summary>
/// Reads the header of a WAV file, also as RF64 and the big-endian RIFX. NAudio's reader takes neither RIFX, nor odd
/// depths, nor a file whose recorder crashed.
/// </summary>
internal static class WavHeader
{
    private const int SamplerBytes = 36;
    private const int SamplerLoopBytes = 24;

    /// <summary>This many bytes of sound show where in its word a narrower sample lies.</summary>
    private const int ExaminedBytes = 1 << 20;

    public static SoundHeader Read(Stream file, bool isBigEndian)
    {
        var chunks = new ChunkTable(file, isBigEndian);
        var format = chunks.Read("fmt ");
        var (start, size) = chunks.PlaceOf("data");
        var sample = SampleFormatOf(format, isBigEndian);
        var bits = format.UInt16(14);
        if (sample is { Encoding: SampleEncoding.Signed, Bytes: 4, IsBigEndian: false } && bits == 24)
            sample = sample with { UnusedTopBytes = UsesLowestByte(file, start, size) ? 1 : 0 };

        return new SoundHeader(sample, format.UInt16(2), format.UInt32(4), start, SoundBytesOf(chunks, size))
        {
            RootNote = RootNoteOf(chunks),
            Loop = LoopOf(chunks),
        };
    }

    private static SampleFormat SampleFormatOf(HeaderFields format, bool isBigEndian)
    {
        var tag = (WaveFormatEncoding)format.UInt16(0);
        var channels = format.UInt16(2);
        var frameBytes = format.UInt16(12);
        var bytes = (format.UInt16(14) + 7) / 8;

        // A narrow sample may lie in a wider word, but a size of frame that fits no word is a mistake.
        if (channels > 0 && frameBytes % channels == 0 && frameBytes / channels is >= 1 and <= 4)
            bytes = Math.Max(bytes, frameBytes / channels);

        // The true tag begins a GUID. In RIFX, programs differ on whether its first two bytes or four are swapped.
        if (tag == WaveFormatEncoding.Extensible)
            tag = (WaveFormatEncoding)Math.Max(format.UInt16(24), format.UInt16(26));

        var encoding = tag switch
        {
            WaveFormatEncoding.Pcm => bytes == 1 ? SampleEncoding.Unsigned : SampleEncoding.Signed,
            WaveFormatEncoding.IeeeFloat => SampleEncoding.Float,
            WaveFormatEncoding.ALaw => SampleEncoding.ALaw,
            WaveFormatEncoding.MuLaw => SampleEncoding.MuLaw,
            _ => throw SampleFormat.Compressed(tag.ToString()),
        };
        return new SampleFormat(encoding, bytes, isBigEndian);
    }

    /// <summary>ALSA's recorder puts 24 bits at the bottom of 32, against the standard, and 48 dB too quiet.</summary>
    private static bool UsesLowestByte(Stream file, long start, long size)
    {
        var sound = HeaderFields.Read(file, start, (int)Math.Min(size, ExaminedBytes), isBigEndian: false);
        var words = Enumerable.Range(0, sound.Length / 4).Select(index => sound.UInt32(4 * index)).ToList();
        return words.Exists(word => (word & 0xFF) != 0) && words.TrueForAll(word => word >> 24 is 0 or 0xFF);
    }

    /// <summary>A recorder fills in the size when it stops, and one that writes to a pipe never can.</summary>
    private static long? SoundBytesOf(ChunkTable chunks, long stated)
    {
        var longSize = chunks.Find("ds64", leastBytes: 16)?.UInt64(8);
        if (stated == uint.MaxValue && longSize is > 0 and < long.MaxValue)
            return (long)longSize;
        return stated == uint.MaxValue || (stated == 0 && !chunks.IsFinished) ? null : stated;
    }

    /// <summary>A root of 0 is what programs write when they know of none.</summary>
    private static double? RootNoteOf(ChunkTable chunks)
    {
        if (chunks.Find("smpl", SamplerBytes) is { } sampler && sampler.UInt32(12) is > 0 and <= 127)
            return sampler.UInt32(12) + sampler.UInt32(16) / (uint.MaxValue + 1.0);
        return chunks.Find("inst", leastBytes: 2) is { } instrument ? SoundHeader.RootNoteIn(instrument) : null;
    }

    /// <summary>Gives the first loop. The file states its last frame, and not the one after.</summary>
    private static StatedLoop? LoopOf(ChunkTable chunks)
    {
        if (chunks.Find("smpl", SamplerBytes + SamplerLoopBytes) is not { } sampler || sampler.UInt32(28) == 0)
            return null;

        var isForward = sampler.UInt32(SamplerBytes + 4) == 0;
        return new StatedLoop(sampler.UInt32(SamplerBytes + 8), sampler.UInt32(SamplerBytes + 12) + 1, isForward);
    }
}
