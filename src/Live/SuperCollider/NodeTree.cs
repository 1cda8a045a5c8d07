using LiveScales.Protocol.Requests;

namespace LiveScales.Live.SuperCollider;

/// <summary>
/// The tree holds the groups and synths that clients have made. Their order means nothing to the sound, but is kept.
/// </summary>
internal sealed class NodeTree
{
    /// <summary>This id asks for any free one, and afterwards names the node that last asked.</summary>
    public const int Anonymous = -1;

    private readonly SclangClients clients;
    private readonly Stack<Node> spare;
    private readonly Dictionary<int, Node> byId;
    private readonly Dictionary<long, Node> byNote;
    private int lastAnonymous = Anonymous;

    public NodeTree(int capacity, SclangClients clients)
    {
        this.clients = clients;
        spare = new(Enumerable.Range(0, capacity).Select(_ => new Node()));
        byId = new(capacity + 1) { [0] = Root };
        byNote = new(capacity);
    }

    public Node Root { get; } = new();

    public int Synths => byNote.Count;

    public int Groups => byId.Count - Synths;

    /// <summary>
    /// Finds a node. The default groups always exist, since sclang does not make them again for a restarted server.
    /// </summary>
    public Node? Find(int id)
    {
        if (byId.TryGetValue(id == Anonymous ? lastAnonymous : id, out var node))
            return node;
        return SclangClients.IsDefaultGroup(id) ? AddMissingGroup(id) : null;
    }

    public Node? FindByNote(long noteId) => byNote.GetValueOrDefault(noteId);

    public bool Has(int id) => byId.ContainsKey(id);

    /// <summary>Makes a group that a client takes for granted.</summary>
    public Node? AddMissingGroup(int id) =>
        id > 0 && spare.Count > 0 ? Add(id, NodeKind.Group, 0, AddAction.Head, Root) : null;

    /// <summary>Checks that <see cref="Add"/> can succeed.</summary>
    public bool CanAdd(int id, AddAction action, Node target, Request request)
    {
        var takesTargetsId = action == AddAction.Replace && id == target.Id;
        if (Has(id) && !takesTargetsId)
            return request.Fail($"duplicate node ID {id}");
        if (spare.Count == 0)
            return request.Fail("too many nodes");
        return CanPlace(null, action, target, request);
    }

    public static bool CanPlace(Node? node, AddAction action, Node target, Request request)
    {
        if (action is AddAction.Head or AddAction.Tail && target.Kind != NodeKind.Group)
            return request.Fail($"Group {target.Id} not found");
        if (action is not (AddAction.Head or AddAction.Tail) && target.Parent is null)
            return request.Fail("nothing can go beside the root group, or in its place");
        if (node is not null && target.IsWithin(node))
            return request.Fail($"node {node.Id} cannot go inside or beside itself");
        return true;
    }

    /// <summary>
    /// Adds a node. One that is to replace another goes after it, and the caller frees the other. If it takes the
    /// other's id, the other becomes anonymous, so that nobody is told that this id has ended.
    /// </summary>
    public Node Add(int id, NodeKind kind, long noteId, AddAction action, Node target)
    {
        if (action == AddAction.Replace && id == target.Id)
        {
            target.Id = NextAnonymousId();
            byId.Remove(id);
            byId.Add(target.Id, target);
        }
        if (id == Anonymous || Has(id))
            id = NextAnonymousId();
        var node = spare.Pop();
        node.Id = id;
        node.Kind = kind;
        node.NoteId = noteId;
        node.StartFrame = null;
        node.IsReleased = false;
        node.IsPaused = false;
        node.Settings.Clear();
        byId.Add(id, node);
        if (kind != NodeKind.Group)
            byNote.Add(noteId, node);
        Place(node, action, target);
        clients.Notify("/n_go", node);
        return node;
    }

    public static void Place(Node node, AddAction action, Node target)
    {
        node.Unlink();
        var group = action is AddAction.Head or AddAction.Tail ? target : target.Parent!;
        var previous = action switch
        {
            AddAction.Head => null,
            AddAction.Tail => target.Tail,
            AddAction.Before => target.Previous,
            _ => target,
        };
        node.Link(group, previous);
    }

    /// <summary>Removes a synth, or a group that is empty.</summary>
    public void Remove(Node node)
    {
        clients.Notify("/n_end", node);
        node.Unlink();
        byId.Remove(node.Id);
        byNote.Remove(node.NoteId);
        spare.Push(node);
    }

    private int NextAnonymousId()
    {
        do
        {
            if (lastAnonymous == int.MinValue)
                lastAnonymous = Anonymous;
            lastAnonymous--;
        }
        while (Has(lastAnonymous));
        return lastAnonymous;
    }
}
