using LiveScales.Osc;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.SuperCollider;

/// <summary>Carries out a command, or fails the request. It must make no garbage.</summary>
internal delegate void ScsynthAction(ScsynthServer server, Request request, OscReader values);

/// <summary>Lists what is done for each of scsynth's commands.</summary>
internal static class ScsynthCommands
{
    public static readonly IReadOnlyDictionary<string, ScsynthAction> Supported = new Dictionary<string, ScsynthAction>
    {
        ["/notify"] = ServerCommands.Notify,
        ["/status"] = ServerCommands.Status,
        ["/d_recv"] = ServerCommands.Discarding("/d_recv"),
        ["/d_load"] = ServerCommands.Discarding("/d_load"),
        ["/d_loadDir"] = ServerCommands.Discarding("/d_loadDir"),
        ["/d_freeAll"] = Ignore,
        ["/s_new"] = NodeCommands.NewSynth,
        ["/n_free"] = NodeCommands.Free,
        ["/n_run"] = NodeCommands.Run,
        ["/n_map"] = NodeCommands.Setting(ControlList.Buses),
        ["/n_set"] = NodeCommands.Setting(ControlList.Values),
        ["/n_setn"] = NodeCommands.Setting(ControlList.Runs),
        ["/n_before"] = GroupCommands.Moving(AddAction.Before),
        ["/n_after"] = GroupCommands.Moving(AddAction.After),
        ["/g_new"] = GroupCommands.New,
        ["/g_head"] = GroupCommands.Moving(AddAction.Head),
        ["/g_tail"] = GroupCommands.Moving(AddAction.Tail),
        ["/g_freeAll"] = GroupCommands.FreeAll,
        ["/c_set"] = ServerCommands.SetBuses,
        ["/c_setn"] = ServerCommands.SetBusRuns,
        [BufferCommands.ReadAddress] = (server, request, values) => server.Buffers.Read(request, values),
        ["/b_free"] = (server, request, values) => server.Buffers.Free(request, values),
        ["/c_get"] = ServerCommands.GetBuses,
        ["/s_get"] = NodeCommands.Get,
        ["/n_query"] = NodeCommands.Query,
        ["/b_query"] = BufferCommands.Query,
        ["/n_mapn"] = NodeCommands.Setting(ControlList.BusRuns),
        ["/g_deepFree"] = GroupCommands.DeepFree,
        ["/clearSched"] = (server, request, _) => server.ClearSchedule(request.Origin),
        ["/sync"] = ServerCommands.Sync,
        ["/d_free"] = Ignore,
        ["/g_dumpTree"] = GroupCommands.Dump,
        ["/g_queryTree"] = GroupCommands.Query,
        ["/error"] = Ignore,
        ["/p_new"] = GroupCommands.New,
        ["/version"] = ServerCommands.Version,
    };

    public static readonly IReadOnlyDictionary<string, ScsynthAction> Refused = new Dictionary<string, ScsynthAction>(
    [
        // sclang sends this by accident whenever it tries to boot a server that is already there.
        .. Refuse("LiveScales stops only at Ctrl-C; in place of boot or waitForBoot, use doWhenBooted", "/quit"),
        .. Refuse("start LiveScales with serve --monitor to see what arrives", "/n_trace", "/dumpOSC"),
        .. Refuse("LiveScales plays its own voices and runs no SynthDef graphs",
            "/cmd", "/n_cmd", "/u_cmd", "/n_mapa", "/n_mapan"),
        .. Refuse("only Buffer.read makes a buffer here; to record, use livescales serve --record",
            "/b_alloc", "/b_write", "/b_close"),
        .. Refuse("a buffer here holds a whole file, from Buffer.read, and cannot be edited or read back",
            "/b_read", "/b_zero", "/b_set", "/b_setn", "/b_fill", "/b_gen", "/b_get", "/b_getn",
            "/b_allocReadChannel", "/b_readChannel"),
        .. Refuse("give each control or bus by itself, with set or get",
            "/n_fill", "/c_fill", "/c_getn", "/s_getn", "/s_newargs"),
        .. Refuse("the order and the ids of nodes make no difference to the sound here", "/s_noid", "/n_order"),
    ]);

    public static ScsynthAction Find(string address) => Supported.GetValueOrDefault(address) ?? Refused[address];

    private static void Ignore(ScsynthServer server, Request request, OscReader values)
    {
    }

    private static IEnumerable<KeyValuePair<string, ScsynthAction>> Refuse(string reason, params string[] addresses)
    {
        ScsynthAction refuse = (_, request, _) => request.Fail($"not supported: {reason}");
        return addresses.Select(address => KeyValuePair.Create(address, refuse));
    }
}
