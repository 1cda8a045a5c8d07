using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.SuperCollider;

/// <summary>The arguments that scsynth's commands have in common. Each fails the request if it is wrong.</summary>
internal static class CommandReader
{
    /// <summary>As on scsynth, a number that is left out is 0.</summary>
    public static int ReadWhole(
        this Request request, ref OscReader values, string name, int min = int.MinValue, int max = int.MaxValue) =>
        !values.AtEnd && request.ReadNumber(values.Next(), name, min, max, whole: true, out var number)
            ? (int)number
            : 0;

    /// <summary>Checks that a reply can take a few more numbers and so many bytes of text.</summary>
    public static bool HasRoomIn(this Request request, OscWriter reply, int textBytes = 0) =>
        reply.Length + textBytes + 32 <= MessageLimits.SafeDatagramBytes
            || request.Fail("the reply would not fit a datagram");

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
        return node is null || node.Kind == NodeKind.Group || request.Fail($"Group {node.Id} not found") ? node : null;
    }

    /// <summary>ID ADD_ACTION TARGET, for a node that is about to be made.</summary>
    public static (int Id, AddAction Action, Node? Target) ReadPlace(
        this Request request, ref OscReader values, ScsynthServer server)
    {
        var id = request.ReadWhole(ref values, "a node's id");
        var action = (AddAction)request.ReadWhole(ref values, "the add action", 0, (int)AddAction.Replace);
        var targetId = request.ReadWhole(ref values, "the target's id");
        if (request.HasFailed)
            return default;
        server.Logins.NoticeNode(request.Origin.Sender, id);
        var wantsGroup = action is AddAction.Head or AddAction.Tail;
        var target = server.Tree.Find(targetId)
            ?? (wantsGroup && server.Logins.IsFromBefore(request.Origin.Sender) ? server.Tree.Revive(targetId) : null);
        if (target is null)
            request.Fail($"{(wantsGroup ? "Group" : "Node")} {targetId} not found");
        return (id, action, target);
    }
}
