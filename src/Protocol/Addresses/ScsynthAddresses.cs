using LiveScales.Osc;

namespace LiveScales.Protocol.Addresses;

/// <summary>The commands of SuperCollider's server, which sclang sends by number or by address.</summary>
internal static class ScsynthAddresses
{
    /// <summary>Every command's address, in the order of their numbers from 1.</summary>
    public static readonly string[] All =
    [
        "/notify", "/status", "/quit", "/cmd", "/d_recv", "/d_load", "/d_loadDir", "/d_freeAll", "/s_new", "/n_trace",
        "/n_free", "/n_run", "/n_cmd", "/n_map", "/n_set", "/n_setn", "/n_fill", "/n_before", "/n_after", "/u_cmd",
        "/g_new", "/g_head", "/g_tail", "/g_freeAll", "/c_set", "/c_setn", "/c_fill", "/b_alloc", "/b_allocRead",
        "/b_read", "/b_write", "/b_free", "/b_close", "/b_zero", "/b_set", "/b_setn", "/b_fill", "/b_gen", "/dumpOSC",
        "/c_get", "/c_getn", "/b_get", "/b_getn", "/s_get", "/s_getn", "/n_query", "/b_query", "/n_mapn", "/s_noid",
        "/g_deepFree", "/clearSched", "/sync", "/d_free", "/b_allocReadChannel", "/b_readChannel", "/g_dumpTree",
        "/g_queryTree", "/error", "/s_newargs", "/n_mapa", "/n_mapan", "/n_order", "/p_new", "/version",
    ];

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> ByAddress =
        All.ToHashSet().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Gives the address of the command that a message is, or null if it is none of them.</summary>
    public static string? Find(ReadOnlySpan<char> address, OscMessage message)
    {
        if (message.Command is { } number)
            return number >= 1 && number <= All.Length ? All[number - 1] : null;
        return ByAddress.TryGetValue(address, out var found) ? found : null;
    }
}
