using LiveScales.Live.ForeignClients;
using LiveScales.Osc;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.SuperCollider;

/// <summary>The commands that make, change and end synths. Given a group, they apply to all that it holds.</summary>
internal static class NodeCommands
{
    private const string Gate = "gate";

    public static void NewSynth(ScsynthServer server, Request request, OscReader values)
    {
        var name = request.Decode(values.Next());
        var kind = name.StartsWith(MasterVolume.Instrument) ? NodeKind.Volume : NodeKind.Note;
        if (kind == NodeKind.Note && !request.ReadInstrument(name, server.Services.State))
            return;
        var (id, action, target) = request.ReadPlace(ref values, server);
        server.Synths.Check(values, ControlList.Values, request);
        if (request.HasFailed || !server.Tree.CanAdd(id, action, target!, request)
            || !server.Services.Engine.HasRoomFor(1, request))
            return;

        var node = server.Tree.Add(id, kind, server.Services.NoteIds.Next(), action, target!);
        if (action == AddAction.Replace)
            server.Synths.Free(target!, request);
        node.Settings.CopyFrom(request.Note);
        if (server.Overtaken.Includes(id, request.Origin.Arrival))
        {
            server.Synths.Free(node, request);
            return;
        }
        server.Synths.Set(node, values, ControlList.Values, request);
        server.Synths.Gate(node, SynthControl.Find(Gate, values, ControlList.Values, request) <= 0 ? 0 : 1, request);
    }

    /// <summary>The gate that a command of the form NODE CONTROL... sets, or NaN.</summary>
    public static double GateOf(OscReader values, ControlList list, Request request)
    {
        values.Next();
        return SynthControl.Find(Gate, values, list, request);
    }

    public static ScsynthAction Setting(ControlList list) => (server, request, values) =>
    {
        var gate = GateOf(values, list, request);
        ReviveVolume(server, request, values, list);
        if ((gate <= 0 ? ToEnd(server, request, ref values) : request.ReadNode(ref values, server.Tree)) is not { } top)
            return;
        server.Synths.Check(values, list, request);
        var isValid = !request.HasFailed;
        for (Node? node = top, next; node is not null; node = next)
        {
            next = node.NextWithin(top);
            if (isValid)
                server.Synths.Set(node, values, list, request);
            // A mistake in another control must not leave the note stuck.
            if (isValid || gate <= 0)
                server.Synths.Gate(node, gate, request);
        }
    };

    public static void Free(ScsynthServer server, Request request, OscReader values)
    {
        while (!values.AtEnd)
        {
            if (ToEnd(server, request, ref values) is { } node
                && (node.Parent is not null || request.Fail("the root group cannot be freed")))
                server.Synths.Free(node, request);
        }
    }

    public static void Run(ScsynthServer server, Request request, OscReader values)
    {
        while (!values.AtEnd && request.ReadNode(ref values, server.Tree) is { } top)
        {
            var pauses = request.ReadWhole(ref values, "the flag") == 0;
            if (request.HasFailed || top.IsPaused == pauses)
                continue;
            top.IsPaused = pauses;
            server.Logins.Notify(pauses ? "/n_off" : "/n_on", top);
            for (var node = top; node is not null; node = node.NextWithin(top))
                server.Synths.FollowPause(node, request);
        }
    }

    public static void Get(ScsynthServer server, Request request, OscReader values)
    {
        if (request.ReadNode(ref values, server.Tree) is not { } node)
            return;
        var reply = server.Begin("/n_set").Int(node.Id);
        while (values.Next() is { Exists: true } name && request.HasRoomIn(reply, name.Bytes.Length))
        {
            var parameter = SynthControl.Named(name, request).Parameter;
            reply.Copy(name).Float(parameter is null ? 0 : (float)node.ValueOf(parameter));
        }
        if (!request.HasFailed)
            server.Reply(reply, request.Origin);
    }

    public static void Query(ScsynthServer server, Request request, OscReader values)
    {
        while (!values.AtEnd && request.ReadNode(ref values, server.Tree) is { } node)
            server.Logins.Describe("/n_info", node, request.Origin.Sender);
    }

    /// <summary>sclang goes on setting the volume by a synth that it made before the server restarted.</summary>
    private static void ReviveVolume(ScsynthServer server, Request request, OscReader values, ControlList list)
    {
        if (values.Next() is { IsNumber: true, Number: >= 1 and <= int.MaxValue and var id }
            && double.IsInteger(id) && server.Tree.Find((int)id) is null
            && SynthControl.Find(MasterVolume.Control, values, list, request) >= 0
            && server.Tree.CanAdd((int)id, AddAction.Tail, server.Tree.Root, request))
        {
            server.Tree.Add(
                (int)id, NodeKind.Volume, server.Services.NoteIds.Next(), AddAction.Tail, server.Tree.Root);
        }
    }

    /// <summary>A missing node is no error while anything is scheduled, since it may be yet to come.</summary>
    private static Node? ToEnd(ScsynthServer server, Request request, ref OscReader values)
    {
        if (!request.ReadNumber(values.Next(), "a node's id", int.MinValue, int.MaxValue, whole: true, out var id))
            return null;
        var node = server.Tree.Find((int)id);
        if (node is null && (server.Services.Schedule.Count > 0 || request.Fail($"Node {id} not found")))
            server.Overtaken.Remember((int)id, request.Origin.Arrival);
        return node;
    }
}
