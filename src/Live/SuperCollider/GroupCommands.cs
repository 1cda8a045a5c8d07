using LiveScales.Osc;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.SuperCollider;

/// <summary>Carries out the commands that make, empty, arrange and list groups.</summary>
internal static class GroupCommands
{
    private const string Indentation = "                                ";

    public static void New(ScsynthServer server, Request request, OscReader values)
    {
        while (!values.AtEnd)
        {
            var (id, action, target) = request.ReadPlace(ref values, server);
            if (target is null)
                return;
            var exists = server.Tree.Has(id) && server.Tree.Find(id)!.Kind == NodeKind.Group;
            if (exists || !server.Tree.CanAdd(id, action, target, request))
                continue;
            var group = server.Tree.Add(id, NodeKind.Group, 0, action, target);
            if (action == AddAction.Replace)
                server.Synths.Free(target, request);
            if (server.PrematurelyEnded.TryTake(id, request.Origin.Arrival))
                server.Synths.Free(group, request);
        }
    }

    public static void FreeAll(ScsynthServer server, Request request, OscReader values)
    {
        while (!values.AtEnd && request.ReadGroup(ref values, server.Tree) is { } group)
        {
            // CmdPeriod clears the schedule in its next packet. A note that fell due in between would never end.
            if (group == server.Tree.Root)
                server.ClearSchedule(request.Origin);
            while (group.Head is { } head)
                server.Synths.Free(head, request);
        }
    }

    public static void DeepFree(ScsynthServer server, Request request, OscReader values)
    {
        while (!values.AtEnd && request.ReadGroup(ref values, server.Tree) is { } group)
        {
            var node = group;
            while (node is not null)
            {
                var next = node.NextWithin(group);
                if (node.Kind != NodeKind.Group)
                    server.Synths.Free(node, request);
                node = next;
            }
        }
    }

    /// <summary>
    /// Makes a command that moves nodes, which it takes in pairs. A group is named before the node that goes into it,
    /// but a neighbour after.
    /// </summary>
    public static ScsynthAction Moving(AddAction action) => (server, request, values) =>
    {
        while (!values.AtEnd && request.ReadNode(ref values, server.Tree) is { } first
            && request.ReadNode(ref values, server.Tree) is { } second)
        {
            var isIntoGroup = action is AddAction.Head or AddAction.Tail;
            var top = isIntoGroup ? second : first;
            var target = isIntoGroup ? first : second;
            if (!NodeTree.CanPlace(top, action, target, request))
                return;
            var wasSilenced = top.IsSilenced;
            NodeTree.Place(top, action, target);
            server.Clients.Notify("/n_move", top);
            if (top.IsSilenced == wasSilenced)
                continue;
            for (var node = top; node is not null; node = node.NextWithin(top))
                server.Synths.ApplyPause(node, request);
        }
    };

    /// <summary>Lists a group's nodes. The reply's first number says that it leaves their controls out.</summary>
    public static void Query(ScsynthServer server, Request request, OscReader values)
    {
        if (request.ReadGroup(ref values, server.Tree) is not { } group)
            return;
        var reply = server.Begin("/g_queryTree.reply").Int(0);
        for (var node = group; node is not null; node = node.NextWithin(group))
        {
            if (!request.HasRoomIn(reply, node.Instrument.Length))
                return;
            reply.Int(node.Id);
            if (node.Kind == NodeKind.Group)
                reply.Int(node.Children);
            else
                reply.Int(-1).Text(node.Instrument);
        }
        server.Reply(reply, request.Origin);
    }

    /// <summary>Prints a group's nodes on the server's terminal, as scsynth does.</summary>
    public static void Dump(ScsynthServer server, Request request, OscReader values)
    {
        var group = request.ReadGroup(ref values, server.Tree);
        for (var node = group; node is not null; node = node.NextWithin(group!))
        {
            var indent = 0;
            for (var above = node; above != group && indent < Indentation.Length; above = above.Parent!)
                indent += 2;
            var name = node.Kind == NodeKind.Group ? "group" : node.Instrument;
            server.Services.Worker.Log($"{Indentation.AsSpan(0, indent)}{node.Id} {name}");
        }
    }
}
