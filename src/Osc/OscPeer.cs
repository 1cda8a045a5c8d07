using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;

namespace LiveScales.Osc;

/// <summary>Who sent a packet, as plain data that can be stored and passed about without allocating.</summary>
/// <param name="Route">Which of the receiver's transports it came by, and so which one replies.</param>
/// <param name="Address">The IP address as a number, with IPv4 mapped into IPv6; 0 for a sender that has none.</param>
/// <param name="Port">The sender's port.</param>
/// <param name="Scope">An IPv6 scope, or whatever else the transport needs to find the sender again.</param>
internal readonly record struct OscPeer(int Route, UInt128 Address = default, int Port = 0, uint Scope = 0)
{
    /// <summary>::ffff:0.0.0.0. With it, no IPv4 address is the same number as a different IPv6 one.</summary>
    private static readonly UInt128 Version4 = (UInt128)ushort.MaxValue << 32;

    public bool HasAddress => Address != 0;

    public bool IsVersion4 => Address >> 32 == ushort.MaxValue;

    public static UInt128 NumberOf(IPAddress address) =>
        BinaryPrimitives.ReadUInt128BigEndian(address.MapToIPv6().GetAddressBytes());

    // The fields lie at the same offsets in the sockaddr of every system that .NET runs on.
    public static OscPeer From(int route, SocketAddress address)
    {
        var bytes = address.Buffer.Span;
        var port = BinaryPrimitives.ReadUInt16BigEndian(bytes[2..]);
        if (address.Family == AddressFamily.InterNetwork)
            return new(route, Version4 | BinaryPrimitives.ReadUInt32BigEndian(bytes[4..]), port);
        // A packet from the unspecified address, ::, has still come over a network.
        var number = BinaryPrimitives.ReadUInt128BigEndian(bytes[8..]);
        return new(route, number == 0 ? Version4 : number, port, BitConverter.ToUInt32(bytes[24..]));
    }

    public void CopyTo(SocketAddress address)
    {
        var bytes = address.Buffer.Span;
        BinaryPrimitives.WriteUInt16BigEndian(bytes[2..], (ushort)Port);
        if (address.Family == AddressFamily.InterNetwork)
        {
            BinaryPrimitives.WriteUInt32BigEndian(bytes[4..], (uint)Address);
        }
        else
        {
            BinaryPrimitives.WriteUInt128BigEndian(bytes[8..], Address);
            BitConverter.TryWriteBytes(bytes[24..], Scope);
        }
    }
}

internal interface IOscReceiver
{
    /// <summary>Called on the transport's own thread. The packet's memory is reused afterwards.</summary>
    void Receive(ReadOnlySpan<byte> packet, in OscPeer sender);
}

internal interface IOscTransport
{
    /// <summary>Never waits and never throws: a packet that cannot go now is dropped.</summary>
    void Send(ReadOnlySpan<byte> packet, in OscPeer peer);
}
