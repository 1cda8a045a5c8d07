using System.Net;
using System.Net.Sockets;
using LiveScales.Host.Control;
using LiveScales.Osc;
using LiveScales.Theory;

namespace LiveScales.Host.Clients;

/// <summary>
/// UDP and TCP on one port number, at the address asked for and at IPv6's loopback, where localhost may lead.
/// </summary>
internal sealed class Listeners : IDisposable
{
    /// <summary>A port that is free for UDP may be taken for TCP, so port 0 can need more than one try.</summary>
    private const int Tries = 8;

    private readonly List<IOscListener> open = [];

    /// <param name="wanted">Port 0 takes any.</param>
    /// <param name="warn">
    /// Only UDP at the address itself is essential; any other that is taken is reported here.
    /// </param>
    public Listeners(IPEndPoint wanted, Action<string> warn)
    {
        var taken = OpenAll(wanted);
        for (var tried = 1; wanted.Port == 0 && taken.Count > 0 && tried < Tries; tried++)
        {
            Dispose();
            taken = OpenAll(wanted);
        }
        taken.ForEach(warn);
    }

    public IPEndPoint LocalEndPoint => open[0].LocalEndPoint;

    public void Start(Router router)
    {
        using (router.Enter())
            open.ForEach(listener => listener.Start(router.Session.Replies.AddRoute(listener), router));
    }

    public void Dispose()
    {
        open.ForEach(listener => listener.Dispose());
        open.Clear();
    }

    private List<string> OpenAll(IPEndPoint wanted)
    {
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

        var taken = new List<string>();
        void TryOpen(string protocol, IPAddress address, Func<IPEndPoint, IOscListener> listen)
        {
            var local = new IPEndPoint(address, LocalEndPoint.Port);
            try
            {
                open.Add(listen(local));
            }
            catch (SocketException error)
            {
                // A machine without IPv6 has no client that needs it.
                if (address.Equals(wanted.Address) || error.SocketErrorCode == SocketError.AddressAlreadyInUse)
                    taken.Add($"{protocol} at {local} is left out: {error.Message}");
            }
        }
        TryOpen("TCP", wanted.Address, local => new TcpTransport(local));
        if (wanted.Address.Equals(IPAddress.Loopback) || wanted.Address.Equals(IPAddress.Any))
        {
            TryOpen("UDP", IPAddress.IPv6Loopback, local => new UdpTransport(local));
            TryOpen("TCP", IPAddress.IPv6Loopback, local => new TcpTransport(local));
        }
        return taken;
    }
}
