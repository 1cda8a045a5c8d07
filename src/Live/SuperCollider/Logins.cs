using LiveScales.Live.Replying;
using LiveScales.Live.Time;
using LiveScales.Osc;

namespace LiveScales.Live.SuperCollider;

/// <summary>
/// The sclang clients, and the range of node ids that each has. Anyone who asks for the status is told of nodes,
/// because sclang does not log in again when a server restarts.
/// </summary>
internal sealed class Logins(ReplySender replies, IClock clock)
{
    /// <summary>sclang shares 1,024 buffer numbers among these, and refuses more than 32.</summary>
    public const int Most = 8;

    private const int MostListeners = 32;
    private const int NodeIdBits = 26;

    /// <summary>sclang asks for the status every 0.7 s. One that has been quiet this long may lose its place.</summary>
    private const double GoneSeconds = 10;

    private readonly Client[] clients = [.. Enumerable.Range(0, MostListeners).Select(_ => new Client())];
    private readonly OscWriter writer = new();

    public static bool IsDefaultGroup(int nodeId) => nodeId > 0 && nodeId % (1 << NodeIdBits) == 1;

    public void NoticeStatus(in OscPeer sender)
    {
        if (Admit(sender) is { } client)
            client.HasJustLoggedIn = false;
    }

    /// <summary>Whether it was connected before this server started, and so counts on groups that are gone.</summary>
    public bool IsFromBefore(in OscPeer sender) => Find(sender) is { IsLoggedIn: false };

    /// <summary>
    /// Such a client shows by its node ids which client it is, and no newcomer may be given the same.
    /// </summary>
    public void NoticeNode(in OscPeer sender, int nodeId)
    {
        if (nodeId > 0 && Find(sender) is { IsLoggedIn: false } client)
            client.Id = nodeId >> NodeIdBits;
    }

    public void LogIn(in OscPeer sender, int wantedId)
    {
        var client = Admit(sender);
        for (var tried = 0; tried < Most && client is { Id: null }; tried++)
            Offer(client, (Math.Clamp(wantedId, 0, Most - 1) + tried) % Most);

        // A recompiled sclang asks for the status and then logs in again, and must go through its whole start.
        _ = client switch
        {
            { Id: { } id, HasJustLoggedIn: false } => writer.Begin("/done").Text("/notify").Int(id).Int(Most),
            { Id: { } id } => writer.Begin("/fail").Text("/notify").Text("notify: already registered").Int(id),
            _ => writer.Begin("/fail").Text("/notify").Text("too many users").Int(-1),
        };
        if (client is { Id: not null })
        {
            client.IsLoggedIn = true;
            client.HasJustLoggedIn = true;
            client.IsListening = true;
        }
        replies.Send(writer.Finish(), sender);
    }

    public void LogOut(in OscPeer sender)
    {
        if (Find(sender) is { } client)
        {
            client.IsListening = false;
            client.HasJustLoggedIn = false;
        }
        replies.Send(writer.Begin("/done").Text("/notify").Finish(), sender);
    }

    /// <summary>As on scsynth, nobody is told of a node that was given no id.</summary>
    public void Notify(string address, Node node)
    {
        foreach (var client in clients)
        {
            if (client.IsListening && node.Id >= 0)
                Describe(address, node, client.Peer);
        }
    }

    public void Describe(string address, Node node, in OscPeer peer)
    {
        writer.Begin(address).Int(node.Id).Int(node.Parent?.Id ?? -1).Int(node.Previous?.Id ?? -1)
            .Int(node.Next?.Id ?? -1);
        if (node.Kind == NodeKind.Group)
            writer.Int(1).Int(node.Head?.Id ?? -1).Int(node.Tail?.Id ?? -1);
        else
            writer.Int(0);
        replies.Send(writer.Finish(), peer);
    }

    private bool IsGone(Client client) => clock.Now > client.HeardAt + GoneSeconds;

    private void Offer(Client client, int id)
    {
        foreach (var other in clients)
        {
            if (other.Id == id && !IsGone(other))
                return;
            if (other.Id == id)
            {
                other.Id = null;
                other.IsLoggedIn = false;
            }
        }
        client.Id = id;
    }

    private Client? Find(in OscPeer sender)
    {
        foreach (var client in clients)
        {
            if (client.Peer == sender && double.IsFinite(client.HeardAt))
                return client;
        }
        return null;
    }

    private Client? Admit(in OscPeer sender)
    {
        var client = Find(sender);
        if (client is null)
        {
            foreach (var other in clients)
                client = client is null || other.HeardAt < client.HeardAt ? other : client;
            if (!IsGone(client!))
                return null;
            client!.Peer = sender;
            client.Id = null;
            client.IsListening = true;
            client.IsLoggedIn = false;
            client.HasJustLoggedIn = false;
        }
        client.HeardAt = clock.Now;
        return client;
    }

    private sealed class Client
    {
        public OscPeer Peer { get; set; }

        public int? Id { get; set; }

        public double HeardAt { get; set; } = double.NegativeInfinity;

        public bool IsListening { get; set; }

        public bool IsLoggedIn { get; set; }

        public bool HasJustLoggedIn { get; set; }
    }
}
