using System.Net;
using System.Net.Sockets;
using LiveScales.Osc;
using LiveScales.Protocol.Text;
using LiveScales.Theory;

namespace LiveScales.Live.Routing;

/// <summary>
/// UDP and TCP on one port number, at the address asked for and at IPv6's loopback, where localhost may lead.
/// </summary>
internal sealed class OscListeners : IDisposable
{
    /// <summary>A port that is free for UDP may be taken for TCP, so port 0 can need more than one try.</summary>
    private const int Tries = 8;

    private readonly List<IOscListener> open = [];
    private readonly List<string> leftOut = [];

    /// <param name="wanted">The address and the port, of which 0 takes any.</param>
    /// <param name="log">Only UDP at the address itself is essential; any other that is taken is reported here.</param>
    public OscListeners(IPEndPoint wanted, ILog log)
    {
        OpenAll(wanted);
        for (var tried = 1; wanted.Port == 0 && leftOut.Count > 0 && tried < Tries; tried++)
        {
            Dispose();
            OpenAll(wanted);
        }
        leftOut.ForEach(log.Warn);
    }

    public IReadOnlyList<IOscListener> All => open;

    public IPEndPoint LocalEndPoint => open[0].LocalEndPoint;

    public void Dispose()
    {
        open.ForEach(listener => listener.Dispose());
        open.Clear();
    }

    private void OpenAll(IPEndPoint wanted)
    {
        leftOut.Clear();
        try
        {
            open.Add(new UdpTransport(wanted));
        }
        catch (SocketException error)
        {
            throw new InputException(error.SocketErrorCode == SocketError.AddressAlreadyInUse
                ? $"UDP port {wanted.Port} is in use; is another server running? Choose another with --port"
                : $"cannot listen on {wanted}: {error.Message}");
        }
        TryOpen("TCP", wanted.Address, local => new TcpTransport(local));
        if (wanted.Address.Equals(IPAddress.Loopback) || wanted.Address.Equals(IPAddress.Any))
        {
            TryOpen("UDP", IPAddress.IPv6Loopback, local => new UdpTransport(local));
            TryOpen("TCP", IPAddress.IPv6Loopback, local => new TcpTransport(local));
        }
    }

    private void TryOpen(string protocol, IPAddress address, Func<IPEndPoint, IOscListener> listen)
    {
        var local = new IPEndPoint(address, LocalEndPoint.Port);
        try
        {
            open.Add(listen(local));
        }
        catch (SocketException error)
        {
            // A machine without IPv6 has no client that needs it.
            if (address.Equals(LocalEndPoint.Address) || error.SocketErrorCode == SocketError.AddressAlreadyInUse)
                leftOut.Add($"{protocol} at {local} is left out: {error.Message}");
        }
    }
}
