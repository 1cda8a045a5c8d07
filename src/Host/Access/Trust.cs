using System.Net;
using System.Net.Sockets;
using LiveScales.Host.Control;
using LiveScales.Osc;
using LiveScales.Theory;

namespace LiveScales.Host.Access;

/// <summary>
/// Who may run code and name files: this machine, and the networks of <c>--trust</c>. Anyone else is a guest, who may
/// play and retune.
/// </summary>
internal sealed class Trust(params IEnumerable<IPNetwork> networks)
{
    public const string Refusal = "another machine may not run code or use files, unless serve --trust names it";

    private const int Version4Prefix = 96;

    private static readonly IPNetwork[] Loopback = [IPNetwork.Parse("127.0.0.0/8"), IPNetwork.Parse("::1/128")];

    private readonly (UInt128 First, UInt128 Last)[] ranges = [.. Loopback.Concat(networks).Select(RangeOf)];

    /// <summary>An address, or a network as ADDRESS/BITS.</summary>
    public static IPNetwork? Parse(string text)
    {
        var parts = text.Split('/');
        if (!IPAddress.TryParse(parts[0], out var address) || parts.Length > 2)
            return null;
        var isVersion4 = address.AddressFamily == AddressFamily.InterNetwork;
        // The parser reads "192.168.1" as 192.168.0.1, and "010" as 8, which is not who was meant.
        if (isVersion4 && address.ToString() != parts[0])
            return null;
        var whole = isVersion4 ? 32 : 128;
        var bits = parts is [_, var given] ? byte.TryParse(given, out var count) ? count : -1 : whole;
        return bits >= 0 && bits <= whole ? new IPNetwork(address, bits) : null;
    }

    /// <summary>What a guest's job has in place of the file system.</summary>
    public static string RefusePath(string path) => throw new InputException(Refusal);

    public bool Covers(in OscPeer sender)
    {
        if (sender.Route < Routes.FirstSocket || !sender.HasAddress)
            return true;
        foreach (var (first, last) in ranges)
        {
            if (sender.Address >= first && sender.Address <= last)
                return true;
        }
        return false;
    }

    /// <summary>Fails a request that its sender may not make.</summary>
    public bool Allows(ControlAddress address, Request request) =>
        Covers(request.Origin.Sender) || !(address.NeedsTrust || NamesFile(address, request)) || request.Fail(Refusal);

    private static bool NamesFile(ControlAddress address, Request request)
    {
        var values = request.Message.Arguments;
        for (var index = 0; address.MayNameFile && values.Next() is { Exists: true } value; index++)
        {
            if (address.NamesFile(index, request.Decode(value)))
                return true;
        }
        return false;
    }

    private static (UInt128, UInt128) RangeOf(IPNetwork network)
    {
        var address = OscPeer.NumberOf(network.BaseAddress);
        var isVersion4 = network.BaseAddress.AddressFamily == AddressFamily.InterNetwork;
        var bits = network.PrefixLength + (isVersion4 ? Version4Prefix : 0);
        var hosts = bits == 128 ? 0 : UInt128.MaxValue >> bits;
        return (address & ~hosts, address | hosts);
    }
}
