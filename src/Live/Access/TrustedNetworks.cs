using System.Net;
using System.Net.Sockets;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.Access;

/// <summary>
/// Who may run code and name files: this machine, and the networks of <c>--trust</c>. Anyone else is a guest, who may
/// play and retune.
/// </summary>
internal sealed class TrustedNetworks(params IEnumerable<IPNetwork> networks)
{
    private const int Version4Prefix = 96;

    private static readonly IPNetwork[] Loopback = [IPNetwork.Parse("127.0.0.0/8"), IPNetwork.Parse("::1/128")];

    private readonly (UInt128 First, UInt128 Last)[] ranges = [.. Loopback.Concat(networks).Select(RangeOf)];

    /// <summary>Reads an address, or a network written as ADDRESS/BITS. Anything else gives null.</summary>
    public static IPNetwork? Parse(string text)
    {
        var parts = text.Split('/');
        if (!IPAddress.TryParse(parts[0], out var address) || parts.Length > 2)
            return null;
        var isVersion4 = address.AddressFamily == AddressFamily.InterNetwork;
        // The parser reads "192.168.1" as 192.168.0.1, and "010" as 8, which is not who was meant.
        if (isVersion4 && address.ToString() != parts[0])
            return null;
        var addressBits = isVersion4 ? 32 : 128;
        if (parts.Length == 1)
            return new IPNetwork(address, addressBits);
        return byte.TryParse(parts[1], out var bits) && bits <= addressBits ? new IPNetwork(address, bits) : null;
    }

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

    /// <summary>Says whether the sender may make a request, and fails it if not.</summary>
    public bool Allows(ControlAddress address, Request request)
    {
        if (!Covers(request.Origin.Sender) && (address.NeedsTrust || address.NamesFileIn(request)))
            return request.Fail(TrustRules.Refusal);
        return true;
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
