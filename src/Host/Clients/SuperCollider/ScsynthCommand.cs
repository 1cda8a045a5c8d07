using LiveScales.Host.Control;
using LiveScales.Osc;

namespace LiveScales.Host.Clients.SuperCollider;

/// <summary>Carries out a command, or fails the request. It must make no garbage.</summary>
internal delegate void ScsynthAction(Scsynth server, Request request, OscReader values);

/// <summary>A command of scsynth's, which sclang sends by number or by address.</summary>
internal sealed record ScsynthCommand(int Number, string Address, ScsynthAction Run)
{
    private const string NoGraphs = "LiveScales plays its own voices and runs no SynthDef graphs";
    private const string NoSamples =
        "a buffer here holds a whole file, from Buffer.read, and cannot be edited or read back";
    private const string NoRecording = "only Buffer.read makes a buffer here; to record, use livescales serve --record";

    public static readonly ScsynthCommand[] Supported =
    [
        new(1, "/notify", ServerCommands.Notify),
        new(2, "/status", ServerCommands.Status),
        new(5, "/d_recv", (server, request, values) => ServerCommands.Discard("/d_recv", server, request, values)),
        new(6, "/d_load", (server, request, values) => ServerCommands.Discard("/d_load", server, request, values)),
        new(7, "/d_loadDir", (server, request, values) =>
            ServerCommands.Discard("/d_loadDir", server, request, values)),
        new(8, "/d_freeAll", Ignore),
        new(9, "/s_new", NodeCommands.NewSynth),
        new(11, "/n_free", NodeCommands.Free),
        new(12, "/n_run", NodeCommands.Run),
        new(14, "/n_map", NodeCommands.Setting(ControlList.Buses)),
        new(15, "/n_set", NodeCommands.Setting(ControlList.Values)),
        new(16, "/n_setn", NodeCommands.Setting(ControlList.Runs)),
        new(18, "/n_before", GroupCommands.Moving(AddAction.Before)),
        new(19, "/n_after", GroupCommands.Moving(AddAction.After)),
        new(21, "/g_new", GroupCommands.New),
        new(22, "/g_head", GroupCommands.Moving(AddAction.Head)),
        new(23, "/g_tail", GroupCommands.Moving(AddAction.Tail)),
        new(24, "/g_freeAll", GroupCommands.FreeAll),
        new(25, "/c_set", ServerCommands.SetBuses),
        new(29, BufferCommands.ReadAddress, (server, request, values) => server.Buffers.Read(request, values)),
        new(32, "/b_free", (server, request, values) => server.Buffers.Free(request, values)),
        new(40, "/c_get", ServerCommands.GetBuses),
        new(44, "/s_get", NodeCommands.Get),
        new(46, "/n_query", NodeCommands.Query),
        new(47, "/b_query", BufferCommands.Query),
        new(48, "/n_mapn", NodeCommands.Setting(ControlList.BusRuns)),
        new(50, "/g_deepFree", GroupCommands.DeepFree),
        new(51, "/clearSched", (server, request, _) => server.ClearSchedule(request.Origin)),
        new(52, "/sync", ServerCommands.Sync),
        new(53, "/d_free", Ignore),
        new(56, "/g_dumpTree", GroupCommands.Dump),
        new(57, "/g_queryTree", GroupCommands.Query),
        new(58, "/error", Ignore),
        new(63, "/p_new", GroupCommands.New),
        new(64, "/version", ServerCommands.Version),
    ];

    public static readonly ScsynthCommand[] Refused =
    [
        // sclang sends this by accident whenever it tries to boot a server that is already there.
        .. Refuse("LiveScales stops only at Ctrl-C; in place of boot or waitForBoot, use doWhenBooted", (3, "/quit")),
        .. Refuse("start LiveScales with serve --monitor to see what arrives", (10, "/n_trace"), (39, "/dumpOSC")),
        .. Refuse(NoGraphs, (4, "/cmd"), (13, "/n_cmd"), (20, "/u_cmd"), (60, "/n_mapa"), (61, "/n_mapan")),
        .. Refuse(NoRecording, (28, "/b_alloc"), (31, "/b_write"), (33, "/b_close")),
        .. Refuse(NoSamples, (30, "/b_read"), (34, "/b_zero"), (35, "/b_set"), (36, "/b_setn"), (37, "/b_fill"),
            (38, "/b_gen"), (42, "/b_get"), (43, "/b_getn"), (54, "/b_allocReadChannel"), (55, "/b_readChannel")),
        .. Refuse("give each control or bus by itself, with set or get",
            (17, "/n_fill"), (26, "/c_setn"), (27, "/c_fill"), (41, "/c_getn"), (45, "/s_getn"), (59, "/s_newargs")),
        .. Refuse("the order and the ids of nodes make no difference to the sound here", (49, "/s_noid"),
            (62, "/n_order")),
    ];

    private static readonly Dictionary<int, ScsynthCommand> ByNumber =
        Supported.Concat(Refused).ToDictionary(command => command.Number);

    private static readonly Dictionary<string, ScsynthCommand>.AlternateLookup<ReadOnlySpan<char>> ByAddress =
        ByNumber.Values.ToDictionary(command => command.Address).GetAlternateLookup<ReadOnlySpan<char>>();

    public static ScsynthCommand? Find(ReadOnlySpan<char> address, OscMessage message) =>
        message.Command is { } number ? ByNumber.GetValueOrDefault(number)
        : ByAddress.TryGetValue(address, out var command) ? command : null;

    private static void Ignore(Scsynth server, Request request, OscReader values)
    {
    }

    private static IEnumerable<ScsynthCommand> Refuse(string reason, params (int Number, string Address)[] commands) =>
        commands.Select(command => new ScsynthCommand(
            command.Number, command.Address, (_, request, _) => request.Fail($"not supported: {reason}")));
}
