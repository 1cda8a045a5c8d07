using System.Net;
using System.Net.Sockets;

namespace LiveScales.Osc;

/// <summary>Carries OSC over TCP. Each client is answered in the framing that its first byte shows.</summary>
internal sealed class TcpTransport : IOscListener
{
    public const int MaxClients = 32;

    /// <summary>
    /// A client whose machine has vanished is asked after this long, and loses its place if it is silent.
    /// </summary>
    private const int KeepAliveSeconds = 30;

    private readonly Socket listener;
    private readonly TcpConnection[] connections;
    private volatile bool closed;

    /// <exception cref="SocketException">The port is taken, or the address is not this machine's.</exception>
    public TcpTransport(IPEndPoint local)
    {
        listener = new Socket(local.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            listener.Bind(local);
            listener.Listen();
        }
        catch (SocketException)
        {
            listener.Dispose();
            throw;
        }
        LocalEndPoint = (IPEndPoint)listener.LocalEndPoint!;
        connections = [.. Enumerable.Range(0, MaxClients).Select(_ => new TcpConnection())];
    }

    public IPEndPoint LocalEndPoint { get; }

    public void Start(int route, IOscReceiver receiver) =>
        new Thread(() => Listen(route, receiver)) { Name = "OSC over TCP", IsBackground = true }.Start();

    public void Send(ReadOnlySpan<byte> packet, in OscPeer peer)
    {
        foreach (var connection in connections)
        {
            if (connection.Serial == peer.Scope)
                connection.Send(packet, peer.Scope);
        }
    }

    public void Dispose()
    {
        closed = true;
        listener.Dispose();
        Array.ForEach(connections, connection => connection.Close());
    }

    private void Listen(int route, IOscReceiver receiver)
    {
        for (uint serial = 1; !closed; serial++)
        {
            Socket? client = null;
            try
            {
                client = listener.Accept();
                client.NoDelay = true;
                client.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.KeepAlive, true);
                client.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveTime, KeepAliveSeconds);
                var peer = OscPeer.From(route, client.RemoteEndPoint!.Serialize()) with { Scope = serial };
                if (WaitForFreeConnection() is { } connection)
                    connection.Serve(client, peer, receiver);
                else
                    client.Dispose();
            }
            catch (Exception error) when (error is SocketException or ObjectDisposedException)
            {
                client?.Dispose();
                // The cause may last, as when the process has no descriptors left.
                Thread.Sleep(10);
            }
        }
    }

    /// <summary>
    /// Waits a little for a free connection, since a sender that connects for each message can outrun the closing of
    /// the last.
    /// </summary>
    private TcpConnection? WaitForFreeConnection()
    {
        for (var waited = 0; waited < 500 && !closed; waited++)
        {
            if (Array.Find(connections, connection => connection.IsFree) is { } free)
                return free;
            Thread.Sleep(1);
        }
        return null;
    }
}
