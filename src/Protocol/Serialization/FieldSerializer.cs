using System.Buffers;
using System.Runtime.InteropServices;
using LiveScales.Protocol.Text;

namespace LiveScales.Protocol.Serialization;

/// <summary>
/// Writes an object's fields as bytes, or reads them back into another object of its type. One list of fields serves
/// both directions, so they cannot disagree. Both processes run one executable, so the bytes are those of memory and
/// are never stored. Nothing is allocated but a string that has changed.
/// </summary>
internal ref struct FieldSerializer
{
    private readonly ArrayBufferWriter<byte>? destination;
    private ReadOnlySpan<byte> unread;

    private FieldSerializer(ArrayBufferWriter<byte>? destination, ReadOnlySpan<byte> unread)
    {
        this.destination = destination;
        this.unread = unread;
    }

    public readonly bool IsReading => destination is null;

    /// <summary>Makes a serializer that replaces the contents of a buffer with the fields that it is given.</summary>
    public static FieldSerializer ForWriting(ArrayBufferWriter<byte> buffer)
    {
        buffer.ResetWrittenCount();
        return new FieldSerializer(buffer, default);
    }

    /// <summary>Makes a serializer that overwrites the fields that it is given.</summary>
    public static FieldSerializer ForReading(ReadOnlySpan<byte> bytes) => new(null, bytes);

    /// <summary>Replaces the contents of a buffer with those of an object, and returns them.</summary>
    public static ReadOnlySpan<byte> Write(IPipeSerializable source, ArrayBufferWriter<byte> buffer)
    {
        var fields = ForWriting(buffer);
        source.Serialize(ref fields);
        return buffer.WrittenSpan;
    }

    /// <summary>Writes an object to new memory, for code that is free to allocate.</summary>
    public static ReadOnlySpan<byte> Write(IPipeSerializable source) => Write(source, new ArrayBufferWriter<byte>());

    /// <summary>Overwrites an object with what was written, and returns it.</summary>
    public static T Read<T>(ReadOnlySpan<byte> bytes, T target) where T : class, IPipeSerializable
    {
        var fields = ForReading(bytes);
        target.Serialize(ref fields);
        return target;
    }

    public void Value<T>(scoped ref T value) where T : unmanaged => Values(new Span<T>(ref value));

    /// <summary>Writes a value that is no field, for <see cref="ReadValue"/> to give back.</summary>
    public void WriteValue<T>(T value) where T : unmanaged => Value(ref value);

    /// <summary>Reads the value that comes next.</summary>
    public T ReadValue<T>() where T : unmanaged
    {
        var value = default(T);
        Value(ref value);
        return value;
    }

    /// <summary>Serializes some values. Their number must be fixed, or have been serialized before them.</summary>
    public void Values<T>(scoped Span<T> values) where T : unmanaged
    {
        var bytes = MemoryMarshal.AsBytes(values);
        if (destination is null)
            Take(bytes.Length).CopyTo(bytes);
        else
            destination.Write(bytes);
    }

    public void List<T>(List<T> values) where T : unmanaged
    {
        var count = values.Count;
        Value(ref count);
        CollectionsMarshal.SetCount(values, count);
        Values(CollectionsMarshal.AsSpan(values));
    }

    public void Optional<T>(scoped ref T? value) where T : unmanaged
    {
        var hasValue = value.HasValue;
        var content = value.GetValueOrDefault();
        Value(ref hasValue);
        Value(ref content);
        value = hasValue ? content : null;
    }

    public void Text(TextBuffer text)
    {
        var characters = Characters(text.Text);
        if (IsReading)
            text.Set(characters);
    }

    public void Text(scoped ref string text)
    {
        var characters = Characters(text);
        if (IsReading && !characters.SequenceEqual(text))
            text = characters.ToString();
    }

    public void Texts(List<string> texts)
    {
        var count = texts.Count;
        Value(ref count);
        CollectionsMarshal.SetCount(texts, count);
        foreach (ref var text in CollectionsMarshal.AsSpan(texts))
        {
            text ??= "";
            Text(ref text);
        }
    }

    /// <summary>Serializes a fixed number of texts, of which an empty one takes only a bit.</summary>
    public void MostlyEmptyTexts(scoped Span<string> texts)
    {
        const int BitsInAByte = 8;
        Span<byte> hasText = stackalloc byte[(texts.Length + BitsInAByte - 1) / BitsInAByte];
        for (var index = 0; index < texts.Length; index++)
        {
            if (texts[index] != "")
                hasText[index / BitsInAByte] |= (byte)(1 << index % BitsInAByte);
        }
        Values(hasText);
        for (var index = 0; index < texts.Length; index++)
        {
            if ((hasText[index / BitsInAByte] >> index % BitsInAByte & 1) != 0)
                Text(ref texts[index]);
            else
                texts[index] = "";
        }
    }

    /// <summary>Writes the characters that it is given, or returns those that come next.</summary>
    private ReadOnlySpan<char> Characters(scoped ReadOnlySpan<char> toWrite)
    {
        var length = toWrite.Length;
        Value(ref length);
        if (destination is null)
            return MemoryMarshal.Cast<byte, char>(Take(length * sizeof(char)));
        destination.Write(MemoryMarshal.AsBytes(toWrite));
        return default;
    }

    private ReadOnlySpan<byte> Take(int count)
    {
        var taken = unread[..count];
        unread = unread[count..];
        return taken;
    }
}
