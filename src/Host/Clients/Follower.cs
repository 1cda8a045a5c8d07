using System.Net;
using System.Net.Sockets;
using LiveScales.Host.Control;
using LiveScales.Osc;
using LiveScales.Theory;

namespace LiveScales.Host.Clients;

/// <summary>Subscribes to another server, and plays in its tuning and scale.</summary>
internal sealed class Follower : IOscReceiver, IDisposable
{
    /// <summary>
    /// Far more often than the lease needs, so that lost news or a restarted leader is soon made good.
    /// </summary>
    private const double RenewalSeconds = 1;

    private const double SilenceSeconds = 5;

    private static readonly byte[] Subscription = OscData.Message("/subscribe", "tuning", "scale");

    private readonly Router router;
    private readonly UdpTransport socket;
    private readonly OscPeer leader;
    private readonly string name;
    private readonly FollowedTuning tuning = new();
    private double renewAt = double.NegativeInfinity;
    private double heardAt;
    private bool? isInTouch;

    public Follower(Router router, IPEndPoint address)
    {
        var own = IPAddress.IsLoopback(address.Address) ? address.Address
            : address.AddressFamily == AddressFamily.InterNetwork ? IPAddress.Any : IPAddress.IPv6Any;
        this.router = router;
        name = address.ToString();
        heardAt = router.Session.Clock.Now;
        socket = new UdpTransport(new IPEndPoint(own, 0));
        leader = OscPeer.From(0, address.Serialize());
        socket.Start(0, this);
    }

    /// <summary>HOST:PORT, or HOST alone for the usual port.</summary>
    public static IPEndPoint Resolve(string text, int usualPort)
    {
        if (!Uri.TryCreate("osc://" + text, UriKind.Absolute, out var uri)
            || uri is not { Host.Length: > 0, Port: not 0, PathAndQuery: "/" })
            throw new InputException($"--follow: expected HOST:PORT, not '{text}'");
        try
        {
            // A server listens on IPv4 unless it is told otherwise.
            var found = Dns.GetHostAddresses(uri.IdnHost).MinBy(address => address.AddressFamily);
            return new IPEndPoint(
                found ?? throw new SocketException((int)SocketError.HostNotFound), uri.Port < 0 ? usualPort : uri.Port);
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            throw new InputException($"--follow: cannot find '{uri.Host}': {error.Message}");
        }
    }

    /// <summary>Called under the router's lock.</summary>
    public void Tick()
    {
        var session = router.Session;
        tuning.Apply(session);
        if (session.Clock.Now < renewAt)
            return;
        renewAt = session.Clock.Now + RenewalSeconds;
        socket.Send(Subscription, leader);
        if (isInTouch != false && session.Clock.Now > heardAt + SilenceSeconds)
        {
            isInTouch = false;
            session.Clients.Monitor.Print($"No news from {name}; keeping the present tuning, and still asking.");
        }
    }

    public void Dispose() => socket.Dispose();

    void IOscReceiver.Receive(ReadOnlySpan<byte> packet, in OscPeer sender)
    {
        if (sender != leader || OscMessage.Parse(packet, out var message) is not null)
            return;
        using (router.Enter())
        {
            if (!tuning.Take(message))
                return;
            if (isInTouch != true)
                router.Session.Clients.Monitor.Print($"Following {name}.");
            isInTouch = true;
            heardAt = router.Session.Clock.Now;
        }
    }
}
