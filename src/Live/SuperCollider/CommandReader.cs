using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.SuperCollider;

/// <summary>
/// Reads the arguments that scsynth's commands have in common, and fails the request if one is wrong.
/// </summary>
internal static class CommandReader
{
    /// <summary>Reads a whole number. As on scsynth, one that is left out is 0.</summary>
    public static int ReadWhole(
        this Request request, ref OscReader values, string name, int min = int.MinValue, int max = int.MaxValue)
    {
        if (values.AtEnd)
            return 0;
        var isRead = request.ReadNumber(values.Next(), name, min, max, whole: true, out var number);
        return isRead ? (int)number : 0;
    }

    /// <summary>Checks that a reply can take a few more numbers and so many bytes of text.</summary>
    public static bool HasRoomIn(this Request request, OscWriter reply, int textBytes = 0)
    {
        const int BytesForNumbers = 32;
        if (reply.Length + textBytes + BytesForNumbers > MessageLimits.SafeDatagramBytes)
            return request.Fail("the reply would not fit a datagram");
        return true;
    }

    public static Node? ReadNode(this Request request, ref OscReader values, NodeTree tree)
    {
        var id = request.ReadWhole(ref values, "a node's id");
        var node = request.HasFailed ? null : tree.Find(id);
        if (node is null)
            request.Fail($"Node {id} not found");
        return node;
    }

    public static Node? ReadGroup(this Request request, ref OscReader values, NodeTree tree)
    {
        var node = request.ReadNode(ref values, tree);
        if (node is null || node.Kind == NodeKind.Group)
            return node;
        request.Fail($"Group {node.Id} not found");
        return null;
    }

    /// <summary>Reads ID ADD_ACTION TARGET for a node that is about to be made. A failure gives no target.</summary>
    public static (int Id, AddAction Action, Node? Target) ReadPlace(
        this Request request, ref OscReader values, ScsynthServer server)
    {
        var id = request.ReadWhole(ref values, "a node's id");
        var action = (AddAction)request.ReadWhole(ref values, "the add action", 0, (int)AddAction.Replace);
        var targetId = request.ReadWhole(ref values, "the target's id");
        if (request.HasFailed)
            return default;
        server.Clients.RecordNodeId(request.Origin.Sender, id);
        var wantsGroup = action is AddAction.Head or AddAction.Tail;
        var target = server.Tree.Find(targetId);
        if (target is null && wantsGroup && server.Clients.PredatesServer(request.Origin.Sender))
            target = server.Tree.AddMissingGroup(targetId);
        if (target is null)
            request.Fail($"{(wantsGroup ? "Group" : "Node")} {targetId} not found");
        return (id, action, target);
    }
}
