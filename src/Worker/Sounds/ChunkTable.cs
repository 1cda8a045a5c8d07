namespace LiveScales.Worker.Sounds;

/// <summary>The table finds the chunks of a WAV or AIFF file, which come in any order.</summary>
internal sealed class ChunkTable
{
    private const int FirstChunkAt = 12;
    private const int HeaderBytes = 8;
    private const int MostChunks = 1 << 16;

    /// <summary>No more than this is read of a chunk that describes the sound.</summary>
    private const int MostFieldBytes = 1 << 16;

    private readonly Dictionary<string, (long Start, long Size)> chunks = [];
    private readonly Stream file;
    private readonly bool isBigEndian;

    public ChunkTable(Stream file, bool isBigEndian)
    {
        this.file = file;
        this.isBigEndian = isBigEndian;
        long position = FirstChunkAt;
        for (var count = 0; count < MostChunks && HeaderAt(position) is var (name, size); count++)
        {
            chunks.TryAdd(name, (position + HeaderBytes, size));
            position += HeaderBytes + size;

            // A chunk of odd size is followed by a byte of padding, which some programs leave out.
            if (size % 2 == 1 && !IsWholeChunkAt(position))
                position++;
        }
    }

    /// <summary>Says whether the file is as long as it states. A recorder that crashed has stated nothing.</summary>
    public bool IsFinished => StatedLength == file.Length;

    private long StatedLength => HeaderBytes + HeaderFields.Read(file, 0, HeaderBytes, isBigEndian).UInt32(4);

    /// <summary>Gives where the contents of a chunk that the file must have begin, and their stated size.</summary>
    public (long Start, long Size) PlaceOf(string name)
    {
        if (chunks.TryGetValue(name, out var place))
            return place;
        if (StatedLength > file.Length)
            throw new EndOfStreamException();
        throw new FormatException($"it has no '{name}' chunk");
    }

    /// <summary>Reads a chunk that the file must have.</summary>
    public HeaderFields Read(string name)
    {
        var (start, size) = PlaceOf(name);
        return HeaderFields.Read(file, start, (int)Math.Min(size, MostFieldBytes), isBigEndian);
    }

    /// <summary>Reads a chunk if the file has it, with at least so many bytes.</summary>
    public HeaderFields? Find(string name, int leastBytes) =>
        chunks.ContainsKey(name) && Read(name) is { } fields && fields.Length >= leastBytes ? fields : null;

    private bool IsWholeChunkAt(long position) =>
        HeaderAt(position) is var (_, size) && position + HeaderBytes + size <= file.Length;

    private (string Name, long Size)? HeaderAt(long position)
    {
        var header = HeaderFields.Read(file, position, HeaderBytes, isBigEndian);
        if (header.Length < HeaderBytes || header.Byte(0) == 0)
            return null;
        return (header.Name(0), header.UInt32(4));
    }
}
