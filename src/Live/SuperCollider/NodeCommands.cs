using LiveScales.Live.ForeignClients;
using LiveScales.Osc;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.SuperCollider;

/// <summary>
/// Carries out the commands that make, change and end synths. Given a group, they apply to all that it holds.
/// </summary>
internal static class NodeCommands
{
    private const string Gate = "gate";

    public static void NewSynth(ScsynthServer server, Request request, OscReader values)
    {
        var instrument = values.Next();
        var (id, action, target) = request.ReadPlace(ref values, server);
        server.Synths.ReadPart(values, request);
        var name = request.Decode(instrument);
        var kind = name.StartsWith(MasterVolume.Instrument) ? NodeKind.Volume : NodeKind.Note;
        if (kind == NodeKind.Note && !request.ReadInstrument(name, server.Services.State))
            return;
        server.Synths.Check(values, ControlList.Values, request);
        if (request.HasFailed || !server.Tree.CanAdd(id, action, target!, request)
            || !server.Services.Engine.HasRoomFor(1, request))
            return;

        var node = server.Tree.Add(id, kind, server.Services.NoteIds.Next(), action, target!);
        if (action == AddAction.Replace)
            server.Synths.Free(target!, request);
        node.Settings.CopyFrom(request.Note);
        if (server.PrematurelyEnded.TryTake(id, request.Origin.Arrival))
        {
            server.Synths.Free(node, request);
            return;
        }
        server.Synths.Set(node, values, ControlList.Values, request);
        var startsClosed = SynthControl.Find(Gate, values, ControlList.Values, request) <= 0;
        server.Synths.Gate(node, startsClosed ? 0 : 1, request);
    }

    /// <summary>Gives the gate that a command of the form NODE CONTROL... sets, or NaN.</summary>
    public static double GateOf(OscReader values, ControlList list, Request request)
    {
        values.Next();
        return SynthControl.Find(Gate, values, list, request);
    }

    public static ScsynthAction Setting(ControlList list) => (server, request, values) =>
    {
        var gate = GateOf(values, list, request);
        AddMissingVolumeSynth(server, request, values, list);
        var top = gate <= 0 ? ReadNodeToEnd(server, request, ref values) : request.ReadNode(ref values, server.Tree);
        if (top is null)
            return;
        server.Synths.Check(values, list, request);
        var isValid = !request.HasFailed;
        var node = top;
        while (node is not null)
        {
            var next = node.NextWithin(top);
            if (isValid)
                server.Synths.Set(node, values, list, request);
            // A mistake in another control must not leave the note stuck.
            if (isValid || gate <= 0)
                server.Synths.Gate(node, gate, request);
            node = next;
        }
    };

    public static void Free(ScsynthServer server, Request request, OscReader values)
    {
        while (!values.AtEnd)
        {
            var node = ReadNodeToEnd(server, request, ref values);
            if (node == server.Tree.Root)
                request.Fail("the root group cannot be freed");
            else if (node is not null)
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
            server.Clients.Notify(pauses ? "/n_off" : "/n_on", top);
            for (var node = top; node is not null; node = node.NextWithin(top))
                server.Synths.ApplyPause(node, request);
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
            server.Clients.Describe("/n_info", node, request.Origin.Sender);
    }

    /// <summary>
    /// Makes sclang's volume synth if it is missing. sclang goes on using one from before the server restarted.
    /// </summary>
    private static void AddMissingVolumeSynth(ScsynthServer server, Request request, OscReader values, ControlList list)
    {
        var value = values.Next();
        if (value is not { IsNumber: true, Number: >= 1 and <= int.MaxValue } || !double.IsInteger(value.Number))
            return;
        var id = (int)value.Number;
        var tree = server.Tree;
        if (tree.Find(id) is not null)
            return;
        var setsVolume = SynthControl.Find(MasterVolume.Control, values, list, request) >= 0;
        if (setsVolume && tree.CanAdd(id, AddAction.Tail, tree.Root, request))
            tree.Add(id, NodeKind.Volume, server.Services.NoteIds.Next(), AddAction.Tail, tree.Root);
    }

    /// <summary>
    /// Reads a node that is to end. A missing one is no error while anything is scheduled, since it may be yet to come.
    /// </summary>
    private static Node? ReadNodeToEnd(ScsynthServer server, Request request, ref OscReader values)
    {
        if (!request.ReadNumber(values.Next(), "a node's id", int.MinValue, int.MaxValue, whole: true, out var id))
            return null;
        var node = server.Tree.Find((int)id);
        if (node is not null)
            return node;
        if (server.Services.Schedule.Count > 0)
            server.PrematurelyEnded.Remember((int)id, request.Origin.Arrival);
        else
            request.Fail($"Node {id} not found");
        return null;
    }
}
