using LiveScales.Theory;

namespace LiveScales.Worker.Sounds;

/// <summary>The reader gives a sound file's samples as floats, whatever its format.</summary>
internal sealed class SampleReader
{
    private const int MostChannels = 256;
    private const int ShortestHeaderBytes = 12;

    private readonly Stream file;
    private byte[] bytes = [];
    private long samplesLeft;

    private SampleReader(Stream file, SoundHeader header)
    {
        if (header.Channels < 1 || !header.Format.IsValid || header.Rate is not (>= 1 and <= int.MaxValue))
            throw new FormatException("its header is damaged");
        if (header.Channels > MostChannels)
            throw new FormatException($"it has {header.Channels} channels, and the limit is {MostChannels}");

        this.file = file;
        Header = header;
        file.Position = Math.Min(header.SoundStart, file.Length);
        var frameBytes = header.Channels * header.Format.Bytes;
        var presentFrames = (file.Length - file.Position) / frameBytes;
        StatedFrames = header.SoundBytes / frameBytes ?? presentFrames;
        Frames = Math.Min(StatedFrames, presentFrames);
        samplesLeft = Frames * header.Channels;
    }

    public SoundHeader Header { get; }

    public int Channels => Header.Channels;

    public int Rate => (int)Math.Round(Header.Rate);

    /// <summary>The header promises this many frames.</summary>
    public long StatedFrames { get; }

    /// <summary>The file holds this many of the frames that are promised.</summary>
    public long Frames { get; }

    /// <summary>Reads a file's header. The format is told by the first bytes, since the name may not tell it.</summary>
    /// <exception cref="InputException">The file is damaged, compressed or of another kind.</exception>
    public static SampleReader Open(Stream file, string name)
    {
        try
        {
            var header = ReadHeader(file) ?? throw NotASound(name);
            return new SampleReader(file, header);
        }
        catch (Exception error) when (error is FormatException or EndOfStreamException)
        {
            var cause = error is EndOfStreamException ? "its header is cut short" : error.Message;
            throw new InputException($"{name}: cannot be read as sound: {cause}");
        }
    }

    public static InputException NotASound(string name) => new($"{name}: is not a WAV, AIFF or AU file");

    /// <summary>Reads the next interleaved samples, and says how many there were.</summary>
    public int Read(Span<float> samples)
    {
        var format = Header.Format;
        Array.Resize(ref bytes, (int)Math.Min(samples.Length, samplesLeft) * format.Bytes);
        var count = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) / format.Bytes;
        for (var index = 0; index < count; index++)
            samples[index] = format.Decode(bytes.AsSpan(index * format.Bytes, format.Bytes));

        samplesLeft -= count;
        return count;
    }

    private static SoundHeader? ReadHeader(Stream file)
    {
        var start = HeaderFields.Read(file, 0, ShortestHeaderBytes, isBigEndian: true);
        if (start.Length < ShortestHeaderBytes)
            return null;

        return (start.Name(0), start.Name(8)) switch
        {
            ("RIFF" or "RF64" or "BW64", "WAVE") => WavHeader.Read(file, isBigEndian: false),
            ("RIFX", "WAVE") => WavHeader.Read(file, isBigEndian: true),
            ("FORM", "AIFF") => AiffHeader.Read(file, isAiffC: false),
            ("FORM", "AIFC") => AiffHeader.Read(file, isAiffC: true),
            (".snd", _) => AuHeader.Read(file, isBigEndian: true),
            ("dns." or "\0ds.", _) => AuHeader.Read(file, isBigEndian: false),
            _ => null,
        };
    }
}
