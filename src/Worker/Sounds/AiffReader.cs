using NAudio.Wave;
using static System.Buffers.Binary.BinaryPrimitives;

namespace LiveScales.Worker.Sounds;

/// <summary>
/// AIFF and AIFF-C. NAudio's reader takes neither floats, which SuperCollider records, nor the little-endian files of
/// macOS, nor a file that was cut short.
/// </summary>
internal sealed class AiffReader : ISampleProvider
{
    private const int CommonBytes = 18;
    private const int KindBytes = 4;

    private readonly Stream file;
    private readonly string kind;
    private readonly int sampleBytes;
    private byte[] bytes = [];

    /// <exception cref="FormatException">It is damaged or compressed.</exception>
    public AiffReader(Stream file)
    {
        this.file = file;
        var isAiffC = Take(file, 12).AsSpan().EndsWith("AIFC"u8);
        Find(file, "COMM"u8);
        var common = Take(file, CommonBytes + (isAiffC ? KindBytes : 0));
        var channels = ReadInt16BigEndian(common);
        var bits = ReadInt16BigEndian(common.AsSpan(6));
        // The rate is an 80-bit float: an exponent, then a mantissa whose first bit is worth 1.
        var exponent = ReadUInt16BigEndian(common.AsSpan(8)) - 16383;
        var rate = Math.ScaleB(ReadUInt64BigEndian(common.AsSpan(10)), exponent - 63);
        kind = isAiffC ? System.Text.Encoding.ASCII.GetString(common.AsSpan(CommonBytes)).ToLowerInvariant() : "none";
        sampleBytes = kind switch
        {
            "fl32" => 4,
            "fl64" => 8,
            "none" or "twos" or "sowt" or "in24" or "in32" => (bits + 7) / 8,
            _ => throw new FormatException($"it is compressed as '{kind}'; save it as PCM or floats"),
        };
        if (channels < 1 || sampleBytes is < 1 or > 8 || rate is not (>= 1 and <= int.MaxValue))
            throw new FormatException("its header is damaged");
        WaveFormat = WaveFormat.CreateIeeeFloatWaveFormat((int)Math.Round(rate), channels);

        Find(file, "SSND"u8);
        var offset = ReadUInt32BigEndian(Take(file, 8));
        file.Position += offset;
        var present = Math.Max(file.Length - file.Position, 0) / (sampleBytes * channels);
        Frames = Math.Min(ReadUInt32BigEndian(common.AsSpan(2)), present);
    }

    public WaveFormat WaveFormat { get; }

    /// <summary>As many as the header promises and the file holds.</summary>
    public long Frames { get; }

    public int Read(Span<float> samples)
    {
        Array.Resize(ref bytes, samples.Length * sampleBytes);
        var count = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) / sampleBytes;
        var isLittleEndian = kind == "sowt";
        var isSingle = kind == "fl32";
        var isDouble = kind == "fl64";
        for (var i = 0; i < count; i++)
        {
            var sample = bytes.AsSpan(i * sampleBytes, sampleBytes);
            if (isLittleEndian)
                sample.Reverse();
            samples[i] = isSingle ? ReadSingleBigEndian(sample)
                : isDouble ? (float)ReadDoubleBigEndian(sample) : Pcm(sample);
        }
        return count;
    }

    private static float Pcm(ReadOnlySpan<byte> sample)
    {
        var value = 0L;
        for (var i = 0; i < sample.Length; i++)
            value |= (long)sample[i] << (56 - 8 * i);
        return value / -(float)long.MinValue;
    }

    /// <summary>Goes to the contents of a chunk. They come in any order, each padded to an even size.</summary>
    private static void Find(Stream file, ReadOnlySpan<byte> name)
    {
        file.Position = 12;
        for (byte[] header; !(header = Take(file, 8)).AsSpan().StartsWith(name);)
        {
            var size = (long)ReadUInt32BigEndian(header.AsSpan(4));
            file.Position += header[0] != 0 ? size + size % 2 : throw new FormatException("its header is damaged");
        }
    }

    private static byte[] Take(Stream file, int count)
    {
        var taken = new byte[count];
        file.ReadExactly(taken);
        return taken;
    }
}
