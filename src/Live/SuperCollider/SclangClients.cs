using LiveScales.Live.Replying;
using LiveScales.Live.Time;
using LiveScales.Osc;

namespace LiveScales.Live.SuperCollider;

/// <summary>
/// Keeps the sclang clients, and the range of node ids that each has. Anyone who asks for the status is told of nodes,
/// because sclang does not log in again when a server restarts.
/// </summary>
internal sealed class SclangClients(ReplySender replies, IClock clock)
{
    /// <summary>
    /// So many clients can log in. sclang shares 1,024 buffer numbers among them, and refuses more than 32.
    /// </summary>
    public const int MostLogins = 8;

    private const int MostListeners = 32;
    private const int NodeIdBits = 26;

    /// <summary>sclang asks for the status every 0.7 s. One that has been quiet this long may lose its place.</summary>
    private const double GoneSeconds = 10;

    private readonly Client[] clients = [.. Enumerable.Range(0, MostListeners).Select(_ => new Client())];
    private readonly OscWriter writer = new();

    public static bool IsDefaultGroup(int nodeId) => nodeId > 0 && nodeId % (1 << NodeIdBits) == 1;

    public void RecordStatusRequest(in OscPeer sender)
    {
        if (FindOrAdd(sender) is { } client)
            client.HasJustLoggedIn = false;
    }

    /// <summary>
    /// Says whether a client was connected before this server started, and so counts on groups that are gone.
    /// </summary>
    public bool PredatesServer(in OscPeer sender) => Find(sender) is { IsLoggedIn: false };

    /// <summary>
    /// Records which client a node id belongs to. One that was connected before this server started shows its id only
    /// in this way, and no newcomer may be given the same.
    /// </summary>
    public void RecordNodeId(in OscPeer sender, int nodeId)
    {
        if (nodeId > 0 && Find(sender) is { IsLoggedIn: false } client)
            client.Id = nodeId >> NodeIdBits;
    }

    public void LogIn(in OscPeer sender, int wantedId)
    {
        var client = FindOrAdd(sender);
        for (var tried = 0; tried < MostLogins && client is { Id: null }; tried++)
            AssignIdIfFree(client, (Math.Clamp(wantedId, 0, MostLogins - 1) + tried) % MostLogins);

        // A recompiled sclang asks for the status and then logs in again, and must go through its whole start.
        if (client is not { Id: { } id })
            writer.Begin("/fail").Text("/notify").Text("too many users").Int(-1);
        else if (client.HasJustLoggedIn)
            writer.Begin("/fail").Text("/notify").Text("notify: already registered").Int(id);
        else
            writer.Begin("/done").Text("/notify").Int(id).Int(MostLogins);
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

    /// <summary>
    /// Tells every listening client of a node. As on scsynth, nobody is told of one that was given no id.
    /// </summary>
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

    private bool IsGone(Client client) => clock.Now > client.LastMessageAt + GoneSeconds;

    private void AssignIdIfFree(Client client, int id)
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
            if (client.Peer == sender && double.IsFinite(client.LastMessageAt))
                return client;
        }
        return null;
    }

    /// <summary>Gives a sender's entry, or a new one in place of a client that has gone, or else null.</summary>
    private Client? FindOrAdd(in OscPeer sender)
    {
        var client = Find(sender);
        if (client is null)
        {
            client = LongestSilent();
            if (!IsGone(client))
                return null;
            client.Peer = sender;
            client.Id = null;
            client.IsListening = true;
            client.IsLoggedIn = false;
            client.HasJustLoggedIn = false;
        }
        client.LastMessageAt = clock.Now;
        return client;
    }

    private Client LongestSilent()
    {
        var longest = clients[0];
        foreach (var client in clients)
        {
            if (client.LastMessageAt < longest.LastMessageAt)
                longest = client;
        }
        return longest;
    }

    private sealed class Client
    {
        public OscPeer Peer { get; set; }

        public int? Id { get; set; }

        public double LastMessageAt { get; set; } = double.NegativeInfinity;

        public bool IsListening { get; set; }

        public bool IsLoggedIn { get; set; }

        public bool HasJustLoggedIn { get; set; }
    }
}
