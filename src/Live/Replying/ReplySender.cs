using System.Runtime.CompilerServices;
using LiveScales.Live.Access;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Text;

namespace LiveScales.Live.Replying;

/// <summary>Sends answers, errors and warnings back the way that their questions came.</summary>
internal sealed class ReplySender(ReplyLimiter limiter) : ITextScratch
{
    private const int MostRedirections = 256;

    private readonly List<IOscTransport?> routes = [.. new IOscTransport?[Routes.FirstSocket]];
    private readonly (OscPeer Sender, int Port)[] redirections = new (OscPeer, int)[MostRedirections];
    private readonly OscWriter replyWriter = new(2 * MessageLimits.SafeDatagramBytes);
    private readonly OscWriter errorWriter = new(2 * MessageLimits.SafeDatagramBytes);
    private int nextRedirection;

    /// <summary>Gets a copy of every error and warning, to show it to the performer.</summary>
    public IOscTransport? ErrorLog { get; set; }

    /// <summary>Gets a copy of every reply.</summary>
    public IOscTransport? Monitor { get; set; }

    /// <summary>How many packets the rate limits have held back.</summary>
    public long Withheld => limiter.Withheld;

    TextBuffer ITextScratch.Scratch { get; } = new(2048);

    /// <summary>Whether the largest answer that this sender may ask for would reach it whole.</summary>
    public bool HasRoomForAnswer(in OscPeer sender) => !IsLimited(sender) || limiter.HasRoomForAnswer(sender);

    /// <summary>Adds a way back to senders, and gives its number.</summary>
    public int AddRoute(IOscTransport transport)
    {
        routes.Add(transport);
        return routes.Count - 1;
    }

    public void SetRoute(int route, IOscTransport transport) => routes[route] = transport;

    /// <summary>Sends a sender's replies to another port. A full table forgets the one that asked first.</summary>
    public void Redirect(in OscPeer sender, int port)
    {
        var index = RedirectionOf(sender);
        if (index < 0)
        {
            index = nextRedirection;
            nextRedirection = (nextRedirection + 1) % MostRedirections;
        }
        redirections[index] = (sender, port);
    }

    /// <summary>Begins a reply, whose contents last until the next is begun.</summary>
    public OscWriter Begin(string address) => replyWriter.Begin(address);

    public void Send(OscWriter reply, in OscPeer sender) => Send(reply.Finish(), sender);

    public void Send(ReadOnlySpan<byte> packet, in OscPeer sender)
    {
        var isProblem = packet.StartsWith("/error\0"u8) || MessageAddress.IsWarning(packet);
        if (TrySendWithoutLogging(packet, sender) && isProblem)
            ErrorLog?.Send(packet, sender);
    }

    /// <returns>False if the sender's limit has held the packet back.</returns>
    public bool TrySendWithoutLogging(ReadOnlySpan<byte> packet, in OscPeer sender)
    {
        if (IsLimited(sender) && !limiter.Admits(packet, sender))
            return false;
        routes[sender.Route]?.Send(packet, Redirected(sender));
        Monitor?.Send(packet, sender);
        return true;
    }

    public void Error(in OscPeer sender, ReadOnlySpan<char> address, ReadOnlySpan<char> cause) =>
        Send(errorWriter.Begin(MessageAddress.Error).Text(address).Text(cause), sender);

    public void Error(
        in OscPeer sender, ReadOnlySpan<char> address, [InterpolatedStringHandlerArgument("")] ScratchText cause) =>
        Error(sender, address, cause.Text);

    /// <summary>Tells a sender that its message was carried out, but may not do what it meant.</summary>
    public void Warn(in OscPeer sender, ReadOnlySpan<char> address, ReadOnlySpan<char> doubt) =>
        Send(errorWriter.Begin(MessageAddress.Warning).Text(address).Text(doubt), sender);

    /// <inheritdoc cref="Warn(in OscPeer, ReadOnlySpan{char}, ReadOnlySpan{char})"/>
    public void Warn(
        in OscPeer sender, ReadOnlySpan<char> address, [InterpolatedStringHandlerArgument("")] ScratchText doubt) =>
        Warn(sender, address, doubt.Text);

    /// <summary>A route within the program gets every answer, since something there is waiting for it.</summary>
    private bool IsLimited(in OscPeer sender) => routes[sender.Route] is IOscListener;

    private OscPeer Redirected(in OscPeer sender)
    {
        var index = sender.Route >= Routes.FirstSocket ? RedirectionOf(sender) : -1;
        return index < 0 || redirections[index].Port == 0 ? sender : sender with { Port = redirections[index].Port };
    }

    private int RedirectionOf(in OscPeer sender)
    {
        for (var index = 0; index < MostRedirections; index++)
        {
            if (redirections[index].Sender == sender)
                return index;
        }
        return -1;
    }
}
