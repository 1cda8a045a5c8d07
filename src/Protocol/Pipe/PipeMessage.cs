using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LiveScales.Protocol.Messages;

namespace LiveScales.Protocol.Pipe;

/// <summary>
/// One message between the host and the worker. Its payload is borrowed from whoever made or read it.
/// </summary>
internal readonly ref struct PipeMessage(PipeMessageKind kind, Origin origin, ReadOnlySpan<byte> payload = default)
{
    /// <summary>The size of the largest message, with its header. It holds the largest tuning in every part.</summary>
    public const int LargestBytes = 12 << 20;

    /// <summary>Nearly every message is smaller than this, so memory that can grow starts at this size.</summary>
    public const int UsualBytes = 1 << 20;

    public PipeMessageKind Kind { get; } = kind;

    /// <summary>Whose behalf it is sent on, and when it is due.</summary>
    public Origin Origin { get; } = origin;

    public ReadOnlySpan<byte> Payload { get; } = payload;

    /// <summary>How many bytes <see cref="WriteTo"/> takes.</summary>
    public int Size => HeaderBytes + Payload.Length;

    private static int HeaderBytes => Unsafe.SizeOf<Header>();

    /// <summary>
    /// Makes room for the largest message and some more. No collection moves it, so the system supplies only the pages
    /// that messages reach.
    /// </summary>
    public static byte[] NewBuffer(int extraBytes = 0) =>
        GC.AllocateUninitializedArray<byte>(LargestBytes + extraBytes, pinned: true);

    /// <summary>Makes a message whose payload is the memory of one value.</summary>
    public static PipeMessage Of<T>(PipeMessageKind kind, Origin origin, ref readonly T value) where T : unmanaged =>
        new(kind, origin, MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in value)));

    /// <summary>Reads the next message from a stream into a buffer of <see cref="LargestBytes"/>.</summary>
    /// <returns>False once the other end has gone, or has sent something that is no message.</returns>
    public static bool TryRead(Stream stream, Span<byte> buffer, out PipeMessage message)
    {
        message = default;
        if (!TryFill(stream, buffer[..HeaderBytes]))
            return false;
        var payloadBytes = MemoryMarshal.Read<Header>(buffer).PayloadBytes;
        if (payloadBytes < 0 || payloadBytes > buffer.Length - HeaderBytes)
            return false;
        if (!TryFill(stream, buffer.Slice(HeaderBytes, payloadBytes)))
            return false;
        message = From(buffer);
        return true;
    }

    /// <summary>Reads a message from memory that <see cref="WriteTo"/> has written.</summary>
    public static PipeMessage From(ReadOnlySpan<byte> bytes)
    {
        var header = MemoryMarshal.Read<Header>(bytes);
        return new PipeMessage(header.Kind, header.Origin, bytes.Slice(HeaderBytes, header.PayloadBytes));
    }

    /// <summary>Reads a payload that <see cref="Of"/> has made.</summary>
    public T PayloadAs<T>() where T : unmanaged => MemoryMarshal.Read<T>(Payload);

    /// <summary>Writes the message at the start of some memory.</summary>
    /// <returns>The number of bytes written, or 0 if it is too large for that memory or for the pipe.</returns>
    public int WriteTo(Span<byte> room)
    {
        if (Size > Math.Min(room.Length, LargestBytes))
            return 0;
        MemoryMarshal.Write(room, new Header(Kind, Payload.Length, Origin));
        Payload.CopyTo(room[HeaderBytes..]);
        return Size;
    }

    private static bool TryFill(Stream stream, Span<byte> room) =>
        room.IsEmpty || stream.ReadAtLeast(room, room.Length, throwOnEndOfStream: false) == room.Length;

    private readonly record struct Header(PipeMessageKind Kind, int PayloadBytes, Origin Origin);
}
