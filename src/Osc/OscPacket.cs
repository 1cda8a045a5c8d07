using static System.Buffers.Binary.BinaryPrimitives;

namespace LiveScales.Osc;

/// <summary>A packet is a message, or a bundle of packets with a time tag.</summary>
internal static class OscPacket
{
    /// <summary>Bundles, and arrays, may nest this deeply.</summary>
    public const int MaxDepth = 16;

    private static ReadOnlySpan<byte> BundleMark => "#bundle\0"u8;

    /// <summary>Visits every message in order, or none at all if any part of the packet is damaged.</summary>
    /// <returns>Null on success, else what is wrong.</returns>
    public static string? Read(ReadOnlySpan<byte> packet, IOscVisitor visitor) =>
        Walk(packet, OscTime.Immediately, 0, null) ?? Walk(packet, OscTime.Immediately, 0, visitor);

    public static byte[] Bundle(OscTime time, params ReadOnlySpan<byte[]> packets)
    {
        var size = 16;
        foreach (var packet in packets)
            size += 4 + packet.Length;
        var bundle = new byte[size];
        BundleMark.CopyTo(bundle);
        WriteUInt64BigEndian(bundle.AsSpan(8), time.Bits);
        var rest = bundle.AsSpan(16);
        foreach (var packet in packets)
        {
            WriteInt32BigEndian(rest, packet.Length);
            packet.CopyTo(rest[4..]);
            rest = rest[(4 + packet.Length)..];
        }
        return bundle;
    }

    private static string? Walk(ReadOnlySpan<byte> packet, OscTime time, int depth, IOscVisitor? visitor)
    {
        if (!packet.StartsWith(BundleMark))
        {
            var fault = OscMessage.Parse(packet, out var message);
            visitor?.Visit(message, time);
            return fault;
        }
        if (depth == MaxDepth)
            return "its bundles are nested too deeply";
        if (!TryReadUInt64BigEndian(packet[8..], out var bits))
            return "a bundle has no time tag";

        // An inner bundle cannot happen before the one that holds it.
        var own = new OscTime(bits);
        if (!own.IsImmediate && (time.IsImmediate || own.SecondsAfter(time) > 0))
            time = own;
        var rest = packet[16..];
        while (!rest.IsEmpty)
        {
            if (!TryReadInt32BigEndian(rest, out var size) || size < 0 || size > rest.Length - 4)
                return "a bundle is cut short";
            if (Walk(rest.Slice(4, size), time, depth + 1, visitor) is { } fault)
                return fault;
            rest = rest[(4 + size)..];
        }
        return null;
    }
}
