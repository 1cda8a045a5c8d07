using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;

namespace LiveScales.Osc;

/// <summary>
/// A peer is a packet's sender, as plain data that can be stored and passed about without allocating.
/// </summary>
/// <param name="Route">Which of the receiver's transports it came by, and so which one replies.</param>
/// <param name="Address">The IP address as a number, with IPv4 mapped into IPv6; 0 for a sender that has none.</param>
/// <param name="Port">The sender's port.</param>
/// <param name="Scope">An IPv6 scope, or whatever else the transport needs to find the sender again.</param>
internal readonly record struct OscPeer(int Route, UInt128 Address = default, int Port = 0, uint Scope = 0)
{
    /// <summary>
    /// The prefix ::ffff:0.0.0.0 keeps an IPv4 address from having the number of a different IPv6 one.
    /// </summary>
    private static readonly UInt128 Version4Prefix = (UInt128)ushort.MaxValue << 32;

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
            return new(route, Version4Prefix | BinaryPrimitives.ReadUInt32BigEndian(bytes[4..]), port);
        // A packet from the unspecified address, ::, has still come over a network.
        var number = BinaryPrimitives.ReadUInt128BigEndian(bytes[8..]);
        return new(route, number == 0 ? Version4Prefix : number, port, BitConverter.ToUInt32(bytes[24..]));
    }

    /// <summary>Gives the address and port as an object, for code that is free to allocate.</summary>
    public IPEndPoint ToEndPoint()
    {
        var bytes = new byte[16];
        BinaryPrimitives.WriteUInt128BigEndian(bytes, Address);
        return new IPEndPoint(new IPAddress(IsVersion4 ? bytes[12..] : bytes), Port);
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
