using LiveScales.Host.Access;
using LiveScales.Osc;

namespace LiveScales.Host.Control;

/// <summary>Sends answers and errors back the way their questions came.</summary>
internal sealed class Replies(ReplyLimiter limiter)
{
    /// <summary>Some receivers lose anything larger.</summary>
    public const int SafeDatagramBytes = 4000;

    private const int MostRedirections = 256;

    private readonly List<IOscTransport?> routes = [.. new IOscTransport?[Routes.FirstSocket]];
    private readonly (OscPeer Sender, int Port)[] redirections = new (OscPeer, int)[MostRedirections];
    private readonly OscWriter errors = new(2 * SafeDatagramBytes);
    private int nextRedirection;

    /// <summary>For building a reply; its contents last until the next reply is begun.</summary>
    public OscWriter Writer { get; } = new(2 * SafeDatagramBytes);

    /// <summary>Gets a copy of every error, to show it to the performer.</summary>
    public IOscTransport? ErrorLog { get; set; }

    /// <summary>Gets a copy of every reply.</summary>
    public IOscTransport? Monitor { get; set; }

    public long Withheld => limiter.Withheld;

    /// <summary>Whether the largest answer that this sender may ask for would reach it whole.</summary>
    public bool HasRoomForAnswer(in OscPeer sender) => !IsLimited(sender) || limiter.HasRoomForAnswer(sender);

    /// <returns>The number of the new route.</returns>
    public int AddRoute(IOscTransport transport)
    {
        routes.Add(transport);
        return routes.Count - 1;
    }

    public void SetRoute(int route, IOscTransport transport) => routes[route] = transport;

    /// <summary>When the table is full, the sender that asked longest ago is forgotten.</summary>
    public void Redirect(in OscPeer sender, int port)
    {
        var index = IndexOf(sender);
        if (index < 0)
        {
            index = nextRedirection;
            nextRedirection = (nextRedirection + 1) % MostRedirections;
        }
        redirections[index] = (sender, port);
    }

    public void Send(ReadOnlySpan<byte> packet, in OscPeer sender)
    {
        if (IsLimited(sender) && !limiter.Admits(packet, sender))
            return;
        var port = sender.Route >= Routes.FirstSocket && IndexOf(sender) is >= 0 and var index
            ? redirections[index].Port
            : 0;
        routes[sender.Route]?.Send(packet, port == 0 ? sender : sender with { Port = port });
        Monitor?.Send(packet, sender);
        if (packet.StartsWith("/error\0"u8))
            ErrorLog?.Send(packet, sender);
    }

    public void Error(in OscPeer sender, scoped ReadOnlySpan<char> address, ref Phrase cause) =>
        Error(sender, address, cause.Text);

    public void Error(in OscPeer sender, ReadOnlySpan<char> address, ReadOnlySpan<char> cause) =>
        Send(errors.Begin("/error").Text(address).Text(cause).Finish(), sender);

    /// <summary>A route within the program must hear every answer, since something there is waiting for it.</summary>
    private bool IsLimited(in OscPeer sender) => routes[sender.Route] is IOscListener;

    private int IndexOf(in OscPeer sender)
    {
        for (var index = 0; index < MostRedirections; index++)
        {
            if (redirections[index].Sender == sender)
                return index;
        }
        return -1;
    }
}
