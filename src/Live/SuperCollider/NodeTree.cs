using LiveScales.Protocol.Requests;

namespace LiveScales.Live.SuperCollider;

/// <summary>Where a node goes, by scsynth's numbers.</summary>
internal enum AddAction
{
    Head,
    Tail,
    Before,
    After,
    Replace,
}

/// <summary>
/// The groups and synths that clients have made. Their order means nothing to the sound, but is kept.
/// </summary>
internal sealed class NodeTree
{
    /// <summary>As an id it asks for any free one, and afterwards names the node that last did.</summary>
    public const int Anonymous = -1;

    private readonly Logins logins;
    private readonly Stack<Node> spare;
    private readonly Dictionary<int, Node> byId;
    private readonly Dictionary<long, Node> byNote;
    private int lastAnonymous = Anonymous;

    public NodeTree(int capacity, Logins logins)
    {
        this.logins = logins;
        spare = new(Enumerable.Range(0, capacity).Select(_ => new Node()));
        byId = new(capacity + 1) { [0] = Root };
        byNote = new(capacity);
    }

    public Node Root { get; } = new();

    public int Synths => byNote.Count;

    public int Groups => byId.Count - Synths;

    /// <summary>
    /// The default groups always exist, since sclang does not make them again for a restarted server.
    /// </summary>
    public Node? Find(int id) => byId.GetValueOrDefault(id == Anonymous ? lastAnonymous : id)
        ?? (Logins.IsDefaultGroup(id) ? Revive(id) : null);

    public Node? FindByNote(long noteId) => byNote.GetValueOrDefault(noteId);

    public bool Has(int id) => byId.ContainsKey(id);

    /// <summary>Makes a group that a client takes for granted.</summary>
    public Node? Revive(int id) => id > 0 && spare.Count > 0 ? Add(id, NodeKind.Group, 0, AddAction.Head, Root) : null;

    /// <summary>Checks that <see cref="Add"/> can succeed.</summary>
    public bool CanAdd(int id, AddAction action, Node target, Request request) =>
        (!Has(id) || (action == AddAction.Replace && id == target.Id) || request.Fail($"duplicate node ID {id}"))
        && (spare.Count > 0 || request.Fail("too many nodes"))
        && CanPlace(null, action, target, request);

    public static bool CanPlace(Node? node, AddAction action, Node target, Request request)
    {
        if (action is AddAction.Head or AddAction.Tail && target.Kind != NodeKind.Group)
            return request.Fail($"Group {target.Id} not found");
        if (action is not (AddAction.Head or AddAction.Tail) && target.Parent is null)
            return request.Fail("nothing can go beside the root group, or in its place");
        return node is null || !target.IsWithin(node)
            || request.Fail($"node {node.Id} cannot go inside or beside itself");
    }

    /// <summary>
    /// A node that is to replace another goes after it; the caller frees the other. If it takes the other's id, the
    /// other becomes anonymous, so that nobody is told that this id has ended.
    /// </summary>
    public Node Add(int id, NodeKind kind, long noteId, AddAction action, Node target)
    {
        if (action == AddAction.Replace && id == target.Id)
        {
            target.Id = FreeAnonymousId();
            byId.Remove(id);
            byId.Add(target.Id, target);
        }
        id = id == Anonymous || Has(id) ? FreeAnonymousId() : id;
        var node = spare.Pop();
        node.Id = id;
        node.Kind = kind;
        node.NoteId = noteId;
        node.StartFrame = null;
        node.IsPaused = false;
        node.Settings.Clear();
        byId.Add(id, node);
        if (kind != NodeKind.Group)
            byNote.Add(noteId, node);
        Place(node, action, target);
        logins.Notify("/n_go", node);
        return node;
    }

    public static void Place(Node node, AddAction action, Node target)
    {
        node.Unlink();
        var (group, previous) = action switch
        {
            AddAction.Head => (target, null),
            AddAction.Tail => (target, target.Tail),
            AddAction.Before => (target.Parent!, target.Previous),
            _ => (target.Parent!, target),
        };
        node.Link(group, previous);
    }

    /// <summary>A group must be empty first.</summary>
    public void Remove(Node node)
    {
        logins.Notify("/n_end", node);
        node.Unlink();
        byId.Remove(node.Id);
        byNote.Remove(node.NoteId);
        spare.Push(node);
    }

    private int FreeAnonymousId()
    {
        do
            lastAnonymous = lastAnonymous == int.MinValue ? Anonymous - 1 : lastAnonymous - 1;
        while (Has(lastAnonymous));
        return lastAnonymous;
    }
}
