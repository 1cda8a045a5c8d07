using LiveScales.Engine.Voices;
using LiveScales.Live.ForeignClients;
using LiveScales.Osc;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.SuperCollider;

/// <summary>
/// Carries out the commands by which sclang connects and keeps in touch, and those for control buses.
/// </summary>
internal static class ServerCommands
{
    private static readonly Version OwnVersion = typeof(ServerCommands).Assembly.GetName().Version!;
    private static readonly string Patch = $".{OwnVersion.Build}";

    public static void Status(ScsynthServer server, Request request, OscReader values)
    {
        server.Clients.RecordStatusRequest(request.Origin.Sender);
        var synth = server.Services.Engine.Synth;
        var percent = (float)(100 * server.Services.Status.Devices?.Load ?? 0);
        // Voices stand in for unit generators. The rates are doubles, as sclang gets them from scsynth.
        var reply = server.Begin("/status.reply").Int(1)
            .Int(synth.Voices).Int(server.Tree.Synths).Int(server.Tree.Groups).Int(VoiceModels.Names.Length)
            .Float(percent).Float(percent).Double(synth.SampleRate).Double(synth.SampleRate);
        server.Reply(reply, request.Origin);
    }

    public static void Notify(ScsynthServer server, Request request, OscReader values)
    {
        var isOn = request.ReadWhole(ref values, "the flag") != 0;
        var wantedId = request.ReadWhole(ref values, "the client's id");
        if (request.HasFailed)
            return;
        if (isOn)
            server.Clients.LogIn(request.Origin.Sender, wantedId);
        else
            server.Clients.LogOut(request.Origin.Sender);
    }

    public static void Sync(ScsynthServer server, Request request, OscReader values)
    {
        var id = request.ReadWhole(ref values, "the id");
        if (!request.HasFailed && !server.Buffers.TryPostpone(request))
            server.Reply(server.Begin("/synced").Int(id), request.Origin);
    }

    public static void Version(ScsynthServer server, Request request, OscReader values) => server.Reply(
        server.Begin("/version.reply").Text("livescales").Int(OwnVersion.Major).Int(OwnVersion.Minor).Text(Patch)
            .Text("").Text(""),
        request.Origin);

    /// <summary>
    /// Makes a command that ignores synth definitions. sclang sends its whole library of them when it connects.
    /// </summary>
    public static ScsynthAction Discarding(string address) => (server, request, values) =>
    {
        values.Next();
        if (values.Next() is { IsBlob: true } completion)
            server.Complete(completion.Bytes, request.Origin);
        server.Reply(server.Begin("/done").Text(address), request.Origin);
    };

    public static void SetBuses(ScsynthServer server, Request request, OscReader values)
    {
        while (!values.AtEnd)
        {
            var bus = ReadBus(request, ref values);
            if (!TrySetBus(server, request, bus, values.Next()))
                return;
        }
    }

    /// <summary>Sets runs of buses, each given as FIRST COUNT VALUE...</summary>
    public static void SetBusRuns(ScsynthServer server, Request request, OscReader values)
    {
        while (!values.AtEnd && !request.HasFailed)
        {
            var first = ReadBus(request, ref values);
            var count = request.ReadWhole(ref values, "the count", 0, ControlBuses.Count - first);
            for (var bus = first; bus < first + count; bus++)
            {
                if (!TrySetBus(server, request, bus, values.Next()))
                    return;
            }
        }
    }

    public static void GetBuses(ScsynthServer server, Request request, OscReader values)
    {
        var reply = server.Begin("/c_set");
        while (!values.AtEnd && request.HasRoomIn(reply))
        {
            var bus = ReadBus(request, ref values);
            reply.Int(bus).Float((float)server.Services.Buses[bus]);
        }
        if (!request.HasFailed)
            server.Reply(reply, request.Origin);
    }

    private static bool TrySetBus(ScsynthServer server, Request request, int bus, OscValue value)
    {
        if (request.HasFailed)
            return false;
        if (!request.ReadNumber(value, "a bus's value", float.MinValue, float.MaxValue, whole: false, out var number))
            return false;
        var services = server.Services;
        services.Buses.Set(services.TidalSenders.BusMeant(request.Origin.Sender, bus), number, request);
        return true;
    }

    private static int ReadBus(Request request, ref OscReader values) =>
        request.ReadWhole(ref values, "a bus", 0, ControlBuses.Count - 1);
}
