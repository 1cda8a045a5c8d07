using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace LiveScales.Osc;

/// <summary>Builds one message at a time. Reuse it: it allocates only to outgrow its buffers.</summary>
internal sealed class OscWriter(int capacity = 256)
{
    private byte[] head = new byte[capacity];
    private byte[] data = new byte[capacity];
    private int headLength;
    private int dataLength;

    /// <summary>Gets the size that the message has so far.</summary>
    public int Length => OscReader.Padded(headLength + 1) + dataLength;

    public OscWriter Begin(ReadOnlySpan<char> address)
    {
        headLength = 0;
        dataLength = 0;
        var bytes = Append(ref head, ref headLength, Encoding.UTF8.GetByteCount(address) + 1);
        Encoding.UTF8.GetBytes(address, bytes);
        return Tag(',');
    }

    public OscWriter Int(int value)
    {
        WriteInt32BigEndian(AppendArgument('i', 4), value);
        return this;
    }

    public OscWriter Long(long value)
    {
        WriteInt64BigEndian(AppendArgument('h', 8), value);
        return this;
    }

    public OscWriter Float(float value)
    {
        WriteSingleBigEndian(AppendArgument('f', 4), value);
        return this;
    }

    public OscWriter Double(double value)
    {
        WriteDoubleBigEndian(AppendArgument('d', 8), value);
        return this;
    }

    /// <summary>
    /// Writes an int where that is exact, else a float: the only number types that every client reads.
    /// </summary>
    public OscWriter Portable(double value) => value == (int)value ? Int((int)value) : Float((float)value);

    /// <summary>
    /// Writes an int where that is exact, else a double, for a receiver that is known to read doubles.
    /// </summary>
    public OscWriter Exact(double value) => value == (int)value ? Int((int)value) : Double(value);

    public OscWriter Text(ReadOnlySpan<char> text)
    {
        var size = Encoding.UTF8.GetByteCount(text);
        var bytes = AppendArgument('s', size + 1)[..size];
        Encoding.UTF8.GetBytes(text, bytes);
        // A zero would end the string early and garble every argument after it.
        bytes.Replace((byte)0, (byte)' ');
        return this;
    }

    public OscWriter Blob(ReadOnlySpan<byte> blob)
    {
        var bytes = AppendArgument('b', 4 + blob.Length);
        WriteInt32BigEndian(bytes, blob.Length);
        blob.CopyTo(bytes[4..]);
        return this;
    }

    /// <summary>Writes an argument of another message, unchanged.</summary>
    public OscWriter Copy(OscValue value)
    {
        if (value.IsBlob)
            return Blob(value.Bytes);
        if (value.IsText)
            value.Bytes.CopyTo(AppendArgument('s', value.Bytes.Length + 1));
        else
            value.Bytes.CopyTo(AppendArgument(value.Tag, value.Bytes.Length));
        return this;
    }

    /// <summary>Writes a type that has no data: T, F, N, I or a bracket.</summary>
    public OscWriter Tag(char tag)
    {
        Reserve(ref head, headLength + 1);
        head[headLength] = (byte)tag;
        headLength++;
        return this;
    }

    /// <summary>Gives the message, which is valid until the writer is next used.</summary>
    public ReadOnlySpan<byte> Finish()
    {
        Reserve(ref head, Length);
        var dataStart = Length - dataLength;
        head.AsSpan(headLength..dataStart).Clear();
        data.AsSpan(0, dataLength).CopyTo(head.AsSpan(dataStart));
        return head.AsSpan(0, Length);
    }

    private Span<byte> AppendArgument(char tag, int size)
    {
        Tag(tag);
        return Append(ref data, ref dataLength, size);
    }

    private static Span<byte> Append(ref byte[] buffer, ref int length, int size)
    {
        var padded = OscReader.Padded(size);
        Reserve(ref buffer, length + padded);
        var room = buffer.AsSpan(length, padded);
        room.Clear();
        length += padded;
        return room;
    }

    private static void Reserve(ref byte[] buffer, int size)
    {
        if (buffer.Length < size)
            Array.Resize(ref buffer, Math.Max(size, 2 * buffer.Length));
    }
}
