using System.Net;
using System.Net.Sockets;
using LiveScales.Live.Time;
using LiveScales.Live.Workers;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Theory;

namespace LiveScales.Live.Following;

/// <summary>Subscribes to another server, and plays in its tuning and scale.</summary>
internal sealed class Follower : IOscReceiver, IDisposable
{
    /// <summary>It asks far more often than the lease needs, to make up soon for lost news or a restart.</summary>
    private const double RenewalSeconds = 1;

    private const double SilenceSeconds = 5;

    private static readonly byte[] Subscription =
        OscData.Message(SubscriptionAddresses.Subscribe.Address, "tuning", "scale");

    private readonly LeaderTuning tuning;
    private readonly WorkerLink worker;
    private readonly IClock clock;
    private readonly Lock gate;
    private readonly UdpTransport socket;
    private readonly OscPeer leader;
    private readonly string leaderName;
    private double renewAt = double.NegativeInfinity;
    private double lastNewsAt;

    /// <summary>Whether the leader is answering, or null until either has been said to the performer.</summary>
    private bool? isInTouch;

    /// <param name="address">Where the leader listens.</param>
    /// <param name="tuning">Takes its news.</param>
    /// <param name="worker">Shows the performer when the leader comes and goes.</param>
    /// <param name="clock">The server's clock.</param>
    /// <param name="gate">The instrument's lock, which is taken for each packet.</param>
    public Follower(IPEndPoint address, LeaderTuning tuning, WorkerLink worker, IClock clock, Lock gate)
    {
        this.tuning = tuning;
        this.worker = worker;
        this.clock = clock;
        this.gate = gate;
        leader = OscPeer.From(0, address.Serialize());
        leaderName = address.ToString();
        lastNewsAt = clock.Now;
        socket = new UdpTransport(new IPEndPoint(OwnAddressToReach(address), 0));
        socket.Start(0, this);
    }

    /// <summary>Finds the leader that is named as HOST:PORT, or as HOST alone for the usual port.</summary>
    public static IPEndPoint Resolve(string text, int usualPort)
    {
        if (!Uri.TryCreate("osc://" + text, UriKind.Absolute, out var uri)
            || uri is not { Host.Length: > 0, Port: not 0, PathAndQuery: "/" })
            throw new InputException($"--follow: expected HOST:PORT, not '{text}'");
        try
        {
            // A server listens on IPv4 unless it is told otherwise.
            var found = Dns.GetHostAddresses(uri.IdnHost).MinBy(address => address.AddressFamily)
                ?? throw new SocketException((int)SocketError.HostNotFound);
            return new IPEndPoint(found, uri.Port < 0 ? usualPort : uri.Port);
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            throw new InputException($"--follow: cannot find '{uri.Host}': {error.Message}");
        }
    }

    /// <summary>Plays what has changed, and renews the subscription. The caller holds the lock.</summary>
    public void Tick()
    {
        tuning.Apply();
        if (clock.Now < renewAt)
            return;
        renewAt = clock.Now + RenewalSeconds;
        socket.Send(Subscription, leader);
        if (isInTouch != false && clock.Now > lastNewsAt + SilenceSeconds)
        {
            isInTouch = false;
            worker.Log($"No news from {leaderName}; keeping the present tuning, and still asking.");
        }
    }

    public void Dispose() => socket.Dispose();

    void IOscReceiver.Receive(ReadOnlySpan<byte> packet, in OscPeer sender)
    {
        if (sender != leader || OscMessage.Parse(packet, out var message) is not null)
            return;
        lock (gate)
        {
            if (!tuning.Take(message))
                return;
            if (isInTouch != true)
                worker.Log($"Following {leaderName}.");
            isInTouch = true;
            lastNewsAt = clock.Now;
        }
    }

    private static IPAddress OwnAddressToReach(IPEndPoint leader)
    {
        if (IPAddress.IsLoopback(leader.Address))
            return leader.Address;
        return leader.AddressFamily == AddressFamily.InterNetwork ? IPAddress.Any : IPAddress.IPv6Any;
    }
}
