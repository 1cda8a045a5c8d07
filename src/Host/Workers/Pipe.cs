using System.Buffers.Binary;
using System.Runtime.InteropServices;
using LiveScales.Host.Control;
using LiveScales.Osc;

namespace LiveScales.Host.Workers;

/// <summary>
/// What host and worker say to each other: OSC messages, each with its size before it. Most are an envelope of two
/// blobs, an <see cref="Origin"/> and a message. Both ends are the same executable, so this is no public interface.
/// </summary>
internal static class Pipe
{
    public const int LargestPacketBytes = 2 * Schedule.LargestMessageBytes;

    /// <summary>
    /// To the worker, an envelope: a query or control message to carry out, and then answer with Done.
    /// </summary>
    public const string Job = "/job";

    /// <summary>To the worker: see <see cref="SharedState"/>.</summary>
    public const string State = "/state";

    /// <summary>To the worker: the messages of the <see cref="SettingsJournal"/>, a blob each.</summary>
    public const string Journal = "/journal";

    /// <summary>To a new worker, after both of those: they are no longer what the server began with.</summary>
    public const string Changed = "/changed";

    /// <summary>To the worker, an envelope: a reply to a sender that lives in the worker.</summary>
    public const string Deliver = "/deliver";

    /// <summary>To the worker, an envelope: an error that was sent to someone.</summary>
    public const string Log = "/log";

    /// <summary>To the worker, which sends it straight back to show that it is alive.</summary>
    public const string Ping = "/ping";

    /// <summary>To the host, an envelope: a message to dispatch.</summary>
    public const string Control = "/control";

    /// <summary>To the host, an envelope: a message to pass on to its sender.</summary>
    public const string Reply = "/reply";

    /// <summary>To the host, an envelope: the job is over, and this is its last reply, if it has one.</summary>
    public const string Done = "/done";

    public static ReadOnlySpan<byte> Wrap(OscWriter writer, string kind, in Origin origin,
        ReadOnlySpan<byte> message) =>
        writer.Begin(kind).Blob(MemoryMarshal.AsBytes(new ReadOnlySpan<Origin>(in origin))).Blob(message).Finish();

    public static ReadOnlySpan<byte> Unwrap(OscMessage envelope, out Origin origin)
    {
        var blobs = envelope.Arguments;
        origin = MemoryMarshal.Read<Origin>(blobs.Next().Bytes);
        return blobs.Next().Bytes;
    }

    /// <returns>The next packet, or nothing once the other end has gone.</returns>
    public static Span<byte> Read(Stream stream, Span<byte> buffer)
    {
        if (stream.ReadAtLeast(buffer[..4], 4, throwOnEndOfStream: false) < 4)
            return default;
        var size = BinaryPrimitives.ReadInt32BigEndian(buffer);
        var fits = size > 0 && size <= buffer.Length;
        return fits && stream.ReadAtLeast(buffer[..size], size, throwOnEndOfStream: false) == size
            ? buffer[..size]
            : default;
    }

    /// <summary>Puts a packet with its size at the start of <paramref name="room"/>.</summary>
    /// <returns>The bytes used; 0 if it does not fit.</returns>
    public static int Frame(ReadOnlySpan<byte> packet, Span<byte> room)
    {
        if (room.Length < 4 + packet.Length)
            return 0;
        BinaryPrimitives.WriteInt32BigEndian(room, packet.Length);
        packet.CopyTo(room[4..]);
        return 4 + packet.Length;
    }
}

/// <summary>One direction of the pipe.</summary>
internal interface IPipeWriter
{
    /// <returns>False if the packet was dropped.</returns>
    bool TryWrite(ReadOnlySpan<byte> packet);
}
