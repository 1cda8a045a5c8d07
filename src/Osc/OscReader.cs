using static System.Buffers.Binary.BinaryPrimitives;

namespace LiveScales.Osc;

/// <summary>Steps through a message's arguments. A copy remembers the position.</summary>
internal ref struct OscReader(ReadOnlySpan<byte> tags, ReadOnlySpan<byte> data)
{
    private ReadOnlySpan<byte> tags = tags;
    private ReadOnlySpan<byte> data = data;

    /// <summary>Gets why reading stopped early. It is always null for a message that has been parsed.</summary>
    public string? Fault { get; private set; }

    public readonly bool AtEnd => !Peek().Exists;

    public readonly OscValue Peek()
    {
        var copy = this;
        return copy.Next();
    }

    /// <summary>Reads the next value. Array brackets are passed over, so an array reads as its items.</summary>
    public OscValue Next()
    {
        var value = NextOrBracket();
        while (value.Tag is '[' or ']')
            value = NextOrBracket();
        return value;
    }

    public OscValue NextOrBracket()
    {
        if (tags.IsEmpty)
            return default;
        var tag = (char)tags[0];
        tags = tags[1..];
        switch (tag)
        {
            case 'T' or 'F' or 'N' or 'I' or '[' or ']':
                return new(tag, tag == 'T' ? 1 : 0);
            case 's' or 'S':
                return TryTakeString(ref data, out var text) ? new(tag, 0, text) : Fail("a string has no end");
            case 'b':
                return ReadBlob();
            case 'i' or 'f' or 'c' or 'r' or 'm':
                return ReadFixedSize(tag, 4);
            case 'h' or 'd' or 't':
                return ReadFixedSize(tag, 8);
            default:
                return Fail("it has an unknown type tag");
        }
    }

    /// <summary>Takes a zero-ended, padded string off the front of <paramref name="bytes"/>.</summary>
    public static bool TryTakeString(scoped ref ReadOnlySpan<byte> bytes, out ReadOnlySpan<byte> text)
    {
        var length = bytes.IndexOf((byte)0);
        text = bytes[..Math.Max(length, 0)];
        bytes = bytes[Math.Min(Padded(length + 1), bytes.Length)..];
        return length >= 0;
    }

    public static int Padded(int length) => (length + 3) & ~3;

    private OscValue ReadFixedSize(char tag, int size)
    {
        if (data.Length < size)
            return Fail("its arguments are cut short");
        var bytes = data[..size];
        data = data[size..];
        return tag switch
        {
            'i' => new(tag, ReadInt32BigEndian(bytes), bytes),
            'f' => new(tag, ReadSingleBigEndian(bytes), bytes),
            'h' => new(tag, ReadInt64BigEndian(bytes), bytes),
            'd' => new(tag, ReadDoubleBigEndian(bytes), bytes),
            'c' => new(tag, 0, bytes[3..]),
            _ => new(tag, 0, bytes),
        };
    }

    private OscValue ReadBlob()
    {
        if (!TryReadInt32BigEndian(data, out var size) || size < 0 || size > data.Length - 4)
            return Fail("a blob is cut short");
        var bytes = data.Slice(4, size);
        data = data[Math.Min(4 + Padded(size), data.Length)..];
        return new('b', 0, bytes);
    }

    private OscValue Fail(string fault)
    {
        Fault = fault;
        tags = default;
        return default;
    }
}
