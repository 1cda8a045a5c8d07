using System.Text;
using NAudio.Wave;
using static System.Buffers.Binary.BinaryPrimitives;

namespace LiveScales.Worker.Sounds;

/// <summary>
/// Reads AIFF and AIFF-C. NAudio's reader takes neither floats, which SuperCollider records, nor the little-endian
/// files of macOS, nor a file that was cut short.
/// </summary>
internal sealed class AiffReader : ISampleProvider
{
    private const int CommonBytes = 18;
    private const int EncodingBytes = 4;

    private readonly Stream file;
    private readonly string encoding;
    private readonly int sampleBytes;
    private byte[] bytes = [];

    /// <exception cref="FormatException">It is damaged or compressed.</exception>
    public AiffReader(Stream file)
    {
        this.file = file;
        var isAiffC = ReadBytes(file, 12).AsSpan().EndsWith("AIFC"u8);
        SeekChunk(file, "COMM"u8);
        var common = ReadBytes(file, CommonBytes + (isAiffC ? EncodingBytes : 0));
        var channels = ReadInt16BigEndian(common);
        var bits = ReadInt16BigEndian(common.AsSpan(6));
        // The rate is an 80-bit float: an exponent, then a mantissa whose first bit is worth 1.
        var exponent = ReadUInt16BigEndian(common.AsSpan(8)) - 16383;
        var rate = Math.ScaleB(ReadUInt64BigEndian(common.AsSpan(10)), exponent - 63);
        encoding = isAiffC ? Encoding.ASCII.GetString(common.AsSpan(CommonBytes)).ToLowerInvariant() : "none";
        sampleBytes = encoding switch
        {
            "fl32" => 4,
            "fl64" => 8,
            "none" or "twos" or "sowt" or "in24" or "in32" => (bits + 7) / 8,
            _ => throw new FormatException($"it is compressed as '{encoding}'; save it as PCM or floats"),
        };
        if (channels < 1 || sampleBytes is < 1 or > 8 || rate is not (>= 1 and <= int.MaxValue))
            throw new FormatException("its header is damaged");
        WaveFormat = WaveFormat.CreateIeeeFloatWaveFormat((int)Math.Round(rate), channels);

        SeekChunk(file, "SSND"u8);
        var offset = ReadUInt32BigEndian(ReadBytes(file, 8));
        file.Position += offset;
        var present = Math.Max(file.Length - file.Position, 0) / (sampleBytes * channels);
        Frames = Math.Min(ReadUInt32BigEndian(common.AsSpan(2)), present);
    }

    public WaveFormat WaveFormat { get; }

    /// <summary>The sound has as many frames as the header promises and the file holds.</summary>
    public long Frames { get; }

    public int Read(Span<float> samples)
    {
        Array.Resize(ref bytes, samples.Length * sampleBytes);
        var count = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) / sampleBytes;
        var isLittleEndian = encoding == "sowt";
        var isSingle = encoding == "fl32";
        var isDouble = encoding == "fl64";
        for (var i = 0; i < count; i++)
        {
            var sample = bytes.AsSpan(i * sampleBytes, sampleBytes);
            if (isLittleEndian)
                sample.Reverse();
            if (isSingle)
                samples[i] = ReadSingleBigEndian(sample);
            else if (isDouble)
                samples[i] = (float)ReadDoubleBigEndian(sample);
            else
                samples[i] = ReadPcm(sample);
        }
        return count;
    }

    private static float ReadPcm(ReadOnlySpan<byte> sample)
    {
        var value = 0L;
        for (var i = 0; i < sample.Length; i++)
            value |= (long)sample[i] << (56 - 8 * i);
        return value / -(float)long.MinValue;
    }

    /// <summary>Goes to the contents of a chunk. They come in any order, each padded to an even size.</summary>
    private static void SeekChunk(Stream file, ReadOnlySpan<byte> name)
    {
        file.Position = 12;
        while (true)
        {
            var header = ReadBytes(file, 8);
            if (header.AsSpan().StartsWith(name))
                return;
            if (header[0] == 0)
                throw new FormatException("its header is damaged");
            var size = (long)ReadUInt32BigEndian(header.AsSpan(4));
            file.Position += size + size % 2;
        }
    }

    private static byte[] ReadBytes(Stream file, int count)
    {
        var read = new byte[count];
        file.ReadExactly(read);
        return read;
    }
}
