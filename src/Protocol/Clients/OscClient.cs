using System.Net;
using System.Net.Sockets;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Theory;

namespace LiveScales.Protocol.Clients;

/// <summary>Talks to a running server, for the commands that are its clients.</summary>
internal sealed class OscClient : IDisposable
{
    /// <summary>The port on which a server listens unless it is given another.</summary>
    public const int DefaultPort = 57130;

    private const string PartSuffix = "/part";

    private readonly IPEndPoint server;
    private readonly Socket socket;
    private readonly byte[] buffer = new byte[UdpTransport.MaxPacketBytes];

    public OscClient(int port, IPAddress? host = null)
    {
        server = new IPEndPoint(host ?? IPAddress.Loopback, port);
        socket = new Socket(server.AddressFamily, SocketType.Dgram, ProtocolType.Udp) { ReceiveBufferSize = 1 << 22 };
        socket.Connect(server);
    }

    /// <summary>Raised with each warning that <see cref="ReceiveWhole"/> passes over on its way to a reply.</summary>
    public event Action<Problem>? Warned;

    public void Send(ReadOnlySpan<byte> packet)
    {
        try
        {
            socket.Send(packet);
        }
        catch (SocketException error)
        {
            throw Explain(error);
        }
    }

    public void Send(string address, params object?[] arguments) => Send(OscData.Message(address, arguments));

    /// <summary>Gives the next message as it came, or null if none comes in time.</summary>
    public Reply? Receive(TimeSpan timeout)
    {
        try
        {
            socket.ReceiveTimeout = Math.Max((int)timeout.TotalMilliseconds, 1);
            return Reply.From(buffer.AsSpan(0, socket.Receive(buffer)));
        }
        catch (SocketException error) when (error.SocketErrorCode is SocketError.TimedOut or SocketError.WouldBlock)
        {
            return null;
        }
        catch (SocketException error)
        {
            throw Explain(error);
        }
    }

    /// <summary>Gives the next reply, put back together if it came in parts.</summary>
    /// <param name="timeout">How long to wait for each message.</param>
    /// <param name="hasId">The query had an <c>id</c>, which comes before each part's number.</param>
    public Reply? ReceiveWhole(TimeSpan timeout, bool hasId = false)
    {
        var reply = ReceiveAllButWarnings(timeout);
        if (reply is null || !reply.Address.EndsWith(PartSuffix, StringComparison.Ordinal))
            return reply;
        var isRow = reply.Address.EndsWith("/row" + PartSuffix, StringComparison.Ordinal);
        var head = (hasId ? 1 : 0) + (isRow ? 2 : 0);
        var parts = new List<Reply> { reply };
        while (parts.Count < (double)reply.Arguments[head + 1]!)
        {
            if (ReceiveAllButWarnings(timeout) is not { } part || part.Address != reply.Address)
                throw new IOException("a part of the reply was lost");
            parts.Add(part);
        }

        // Parts that hold one string each are pieces of one string.
        var shares = parts.OrderBy(part => part.Arguments[head]).Select(part => part.Arguments[(head + 2)..]).ToList();
        IEnumerable<object?> values = shares.TrueForAll(share => share is [string])
            ? [string.Concat(shares.Select(share => share[0]))]
            : shares.SelectMany(share => share);
        return new Reply(reply.Address[..^PartSuffix.Length], [.. reply.Arguments[..head], .. values]);
    }

    /// <summary>Sends a query, and gives the arguments of its reply.</summary>
    /// <exception cref="InputException">The server answered with an error.</exception>
    /// <exception cref="IOException">It did not answer.</exception>
    public List<object?> Ask(string function, params object?[] arguments)
    {
        Send(MessageAddress.QueryPrefix + function, arguments);
        var reply = ReceiveWhole(MessageLimits.LongestQuery)
            ?? throw new IOException($"no answer from {server}");
        if (reply is { Address: MessageAddress.Error, Arguments: [var address, var cause] })
            throw new InputException($"{address}: {cause}");
        return reply.Arguments;
    }

    public void Dispose() => socket.Dispose();

    private Reply? ReceiveAllButWarnings(TimeSpan timeout)
    {
        while (Receive(timeout) is { } reply)
        {
            if (Problem.In(reply) is not { IsWarning: true } warning)
                return reply;
            Warned?.Invoke(warning);
        }
        return null;
    }

    private IOException Explain(SocketException error) =>
        new(error.SocketErrorCode is SocketError.ConnectionRefused or SocketError.ConnectionReset
            ? $"no server is listening on {server}; start one with `livescales serve`"
            : $"cannot talk to {server}: {error.Message}");
}
