using System.Net;
using System.Net.Sockets;

namespace LiveScales.Osc;

/// <summary>
/// Carries OSC over UDP. One socket receives and replies, since sclang ignores replies from other ports.
/// </summary>
internal sealed class UdpTransport : IOscListener
{
    public const int MaxPacketBytes = 65536;

    // sclang sends over a hundred definitions in one burst when it connects.
    private const int ReceiveBufferBytes = 1 << 21;

    // Windows reports a reply that met a closed port as an error of the next receive, unless told not to.
    private const int WindowsUdpConnectionReset = unchecked((int)0x9800000C);

    private readonly Socket socket;
    private readonly SocketAddress replyAddress;
    private readonly Lock sending = new();
    private volatile bool closed;

    /// <exception cref="SocketException">The port is taken, or the address is not this machine's.</exception>
    public UdpTransport(IPEndPoint local)
    {
        socket = new Socket(local.AddressFamily, SocketType.Dgram, ProtocolType.Udp);
        try
        {
            socket.ReceiveBufferSize = ReceiveBufferBytes;
            if (OperatingSystem.IsWindows())
                socket.IOControl(WindowsUdpConnectionReset, new byte[4], null);
            socket.Bind(local);
        }
        catch (SocketException)
        {
            socket.Dispose();
            throw;
        }
        replyAddress = local.Serialize();
        LocalEndPoint = (IPEndPoint)socket.LocalEndPoint!;
    }

    public IPEndPoint LocalEndPoint { get; }

    public void Start(int route, IOscReceiver receiver) =>
        new Thread(() => Listen(route, receiver)) { Name = "OSC over UDP", IsBackground = true }.Start();

    public void Send(ReadOnlySpan<byte> packet, in OscPeer peer)
    {
        lock (sending)
        {
            try
            {
                peer.CopyTo(replyAddress);
                if (!closed && socket.Poll(0, SelectMode.SelectWrite))
                    socket.SendTo(packet, SocketFlags.None, replyAddress);
            }
            catch (SocketException)
            {
                // An unreachable client is no reason to disturb the others.
            }
        }
    }

    public void Dispose()
    {
        lock (sending)
            closed = true;
        socket.Dispose();
    }

    private void Listen(int route, IOscReceiver receiver)
    {
        var packet = new byte[MaxPacketBytes];
        var sender = LocalEndPoint.Serialize();
        while (!closed)
        {
            int length;
            try
            {
                length = socket.ReceiveFrom(packet, SocketFlags.None, sender);
            }
            catch (Exception error) when (error is SocketException or ObjectDisposedException)
            {
                continue;
            }
            if (length > 0)
                receiver.Receive(packet.AsSpan(0, length), OscPeer.From(route, sender));
        }
    }
}
