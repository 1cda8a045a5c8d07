using System.Text;

namespace LiveScales.Worker.Sounds;

/// <summary>These are some bytes of a sound file's header, whose fields are read by their offsets.</summary>
internal readonly struct HeaderFields(byte[] bytes, bool isBigEndian)
{
    public int Length => bytes.Length;

    /// <summary>Reads so many bytes from a place in a file, or as many as it has.</summary>
    public static HeaderFields Read(Stream file, long position, int count, bool isBigEndian)
    {
        var read = new byte[count];
        file.Position = Math.Min(position, file.Length);
        return new HeaderFields(read[..file.ReadAtLeast(read, count, throwOnEndOfStream: false)], isBigEndian);
    }

    public byte Byte(int offset) => Slice(offset, 1)[0];

    public int UInt16(int offset) => (int)Unsigned(offset, sizeof(ushort));

    public long UInt32(int offset) => (long)Unsigned(offset, sizeof(uint));

    public ulong UInt64(int offset) => Unsigned(offset, sizeof(ulong));

    /// <summary>Gives a name of four letters.</summary>
    public string Name(int offset) => Encoding.Latin1.GetString(Slice(offset, 4));

    private ulong Unsigned(int offset, int count)
    {
        var field = Slice(offset, count);
        var value = 0UL;
        for (var index = 0; index < count; index++)
            value = value << 8 | field[isBigEndian ? index : count - 1 - index];
        return value;
    }

    private ReadOnlySpan<byte> Slice(int offset, int count) =>
        offset + count <= bytes.Length ? bytes.AsSpan(offset, count) : throw new EndOfStreamException();
}
