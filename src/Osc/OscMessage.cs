using System.Buffers.Binary;

namespace LiveScales.Osc;

/// <summary>A message is a checked view of a packet's bytes. Nothing is copied or allocated.</summary>
internal readonly ref struct OscMessage
{
    private readonly ReadOnlySpan<byte> tags;
    private readonly ReadOnlySpan<byte> data;

    private OscMessage(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> address, ReadOnlySpan<byte> tags,
        ReadOnlySpan<byte> data)
    {
        Bytes = bytes;
        Address = address;
        this.tags = tags;
        this.data = data;
    }

    /// <summary>Gets the whole message, as it was sent.</summary>
    public ReadOnlySpan<byte> Bytes { get; }

    /// <summary>
    /// Gets the address as sent, which may lack the leading slash. It is empty when there is a <see cref="Command"/>.
    /// </summary>
    public ReadOnlySpan<byte> Address { get; }

    /// <summary>Gets the address without its leading slash.</summary>
    public ReadOnlySpan<byte> Path => Address is [(byte)'/', .. var path] ? path : Address;

    /// <summary>Gets the number that SuperCollider sends in place of an address, if this message has one.</summary>
    public int? Command => Bytes is [0, _, _, _, ..] ? BinaryPrimitives.ReadInt32BigEndian(Bytes) : null;

    public OscReader Arguments => new(tags, data);

    /// <summary>Checks that some bytes are a message.</summary>
    /// <returns>Null on success, else what is wrong. Even then the address is given, if there is one.</returns>
    public static string? Parse(ReadOnlySpan<byte> bytes, out OscMessage message)
    {
        message = default;
        var rest = bytes;
        ReadOnlySpan<byte> address = default;
        if (bytes is [0, _, _, _, ..])
            rest = bytes[4..];
        else if (!OscReader.TryTakeString(ref rest, out address) || address.IsEmpty)
            return "it has no address";

        message = new OscMessage(bytes, address, default, default);
        // OSC 1.0 asks receivers to bear with old senders that leave out an empty type tag string.
        if (rest.IsEmpty)
            return null;
        if (rest[0] != ',' || !OscReader.TryTakeString(ref rest, out var tags))
            return "it has no type tags";

        message = new OscMessage(bytes, address, tags[1..], rest);
        var reader = message.Arguments;
        var depth = 0;
        for (var value = reader.NextOrBracket(); value.Exists && depth >= 0; value = reader.NextOrBracket())
        {
            depth += value.Tag switch { '[' => 1, ']' => -1, _ => 0 };
            if (depth > OscPacket.MaxDepth)
                return "its arrays are nested too deeply";
        }
        return reader.Fault ?? (depth == 0 ? null : "its array brackets do not match");
    }

    /// <summary>Reads bytes that are known to be a message.</summary>
    /// <exception cref="InvalidDataException">The bytes are no message.</exception>
    public static OscMessage From(ReadOnlySpan<byte> bytes) =>
        Parse(bytes, out var message) is { } fault ? throw new InvalidDataException($"not OSC: {fault}") : message;
}
