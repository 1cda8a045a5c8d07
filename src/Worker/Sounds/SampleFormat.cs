using NAudio.Codecs;
using static System.Buffers.Binary.BinaryPrimitives;

namespace LiveScales.Worker.Sounds;

/// <summary>A sound file holds each sample in one of these ways.</summary>
internal enum SampleEncoding
{
    Signed,
    Unsigned,
    Float,
    ALaw,
    MuLaw,
}

/// <summary>A format says how a sound file holds one sample.</summary>
/// <param name="Encoding">What its bits mean.</param>
/// <param name="Bytes">How many bytes it takes. An integer of fewer bits lies at their top.</param>
/// <param name="IsBigEndian">Whether its most significant byte comes first.</param>
/// <param name="UnusedTopBytes">How many bytes lie unused above the integer instead.</param>
internal readonly record struct SampleFormat(
    SampleEncoding Encoding, int Bytes, bool IsBigEndian, int UnusedTopBytes = 0)
{
    public bool IsValid => Encoding switch
    {
        SampleEncoding.Float => Bytes is sizeof(float) or sizeof(double),
        SampleEncoding.ALaw or SampleEncoding.MuLaw => Bytes == 1,
        _ => Bytes is >= 1 and <= sizeof(long),
    };

    /// <summary>Makes the error for a file whose encoding is none of these.</summary>
    public static FormatException Compressed(string encoding) =>
        new($"it is compressed as {encoding}; save it as PCM or floats");

    /// <summary>Gives the value of a sample's bytes, for which full scale is 1.</summary>
    public float Decode(ReadOnlySpan<byte> sample) => Encoding switch
    {
        SampleEncoding.Signed => AtTopOfLong(sample) / -(float)long.MinValue,
        SampleEncoding.Unsigned => (AtTopOfLong(sample) ^ long.MinValue) / -(float)long.MinValue,
        SampleEncoding.ALaw => ALawDecoder.ALawToLinearSample(sample[0]) / -(float)short.MinValue,
        SampleEncoding.MuLaw => MuLawDecoder.MuLawToLinearSample(sample[0]) / -(float)short.MinValue,
        _ when Bytes == sizeof(float) => IsBigEndian ? ReadSingleBigEndian(sample) : ReadSingleLittleEndian(sample),
        _ => (float)(IsBigEndian ? ReadDoubleBigEndian(sample) : ReadDoubleLittleEndian(sample)),
    };

    private long AtTopOfLong(ReadOnlySpan<byte> sample)
    {
        var value = 0L;
        for (var index = 0; index < Bytes; index++)
            value = value << 8 | sample[IsBigEndian ? index : Bytes - 1 - index];
        return value << 8 * (sizeof(long) - Bytes + UnusedTopBytes);
    }
}
