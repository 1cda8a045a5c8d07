using System.Net;
using System.Net.Sockets;
using LiveScales.Osc;
using LiveScales.Theory;

namespace LiveScales.Host;

/// <summary>A message as plain data.</summary>
internal sealed record Reply(string Address, List<object?> Arguments)
{
    public static Reply From(ReadOnlySpan<byte> packet)
    {
        var message = OscMessage.From(packet);
        return new Reply(OscData.AddressOf(message), OscData.ArgumentsOf(message));
    }

    /// <summary>As it would be typed.</summary>
    public override string ToString() =>
        string.Join(' ',
            Arguments.Select(value => value is double number ? NumberText.Format(number) : value).Prepend(Address));
}

/// <summary>Talks to a running server, for the commands that are its clients.</summary>
internal sealed class OscClient : IDisposable
{
    private const string PartSuffix = "/part";

    private readonly Socket socket;
    private readonly byte[] buffer = new byte[UdpTransport.MaxPacketBytes];

    public OscClient(int port, IPAddress? host = null)
    {
        var server = new IPEndPoint(host ?? IPAddress.Loopback, port);
        socket = new Socket(server.AddressFamily, SocketType.Dgram, ProtocolType.Udp) { ReceiveBufferSize = 1 << 22 };
        socket.Connect(server);
    }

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

    /// <summary>The next message as it came, or null if none comes in time.</summary>
    public Reply? Receive(TimeSpan patience)
    {
        try
        {
            socket.ReceiveTimeout = Math.Max((int)patience.TotalMilliseconds, 1);
            return Reply.From(buffer.AsSpan(0, socket.Receive(buffer)));
        }
        catch (SocketException error)
        {
            return error.SocketErrorCode is SocketError.TimedOut or SocketError.WouldBlock
                ? null
                : throw Explain(error);
        }
    }

    /// <summary>The next reply, put back together if it came in parts.</summary>
    /// <param name="patience">For each message.</param>
    /// <param name="hasId">The query had an <c>id</c>, which comes before each part's number.</param>
    public Reply? ReceiveWhole(TimeSpan patience, bool hasId = false)
    {
        var reply = Receive(patience);
        if (reply is null || !reply.Address.EndsWith(PartSuffix, StringComparison.Ordinal))
            return reply;
        var head = (hasId ? 1 : 0) + (reply.Address.EndsWith("/row" + PartSuffix, StringComparison.Ordinal) ? 2 : 0);
        var parts = new List<Reply> { reply };
        while (parts.Count < (double)reply.Arguments[head + 1]!)
            parts.Add(Receive(patience) is { } part && part.Address == reply.Address ? part
                : throw new IOException("a part of the reply was lost"));

        // Parts that hold one string each are pieces of one string.
        var shares = parts.OrderBy(part => part.Arguments[head]).Select(part => part.Arguments[(head + 2)..]).ToList();
        IEnumerable<object?> values = shares.TrueForAll(share => share is [string])
            ? [string.Concat(shares.Select(share => share[0]))]
            : shares.SelectMany(share => share);
        return new Reply(reply.Address[..^PartSuffix.Length], [.. reply.Arguments[..head], .. values]);
    }

    /// <exception cref="InputException">The server answered with an error.</exception>
    /// <exception cref="IOException">It did not answer.</exception>
    public List<object?> Ask(string function, params object?[] arguments)
    {
        Send("/query/" + function, arguments);
        var reply = ReceiveWhole(Queries.QueryDesk.LongestQuery)
            ?? throw new IOException($"no answer from {socket.RemoteEndPoint}");
        return reply is { Address: "/error", Arguments: [var address, var cause] }
            ? throw new InputException($"{address}: {cause}")
            : reply.Arguments;
    }

    public void Dispose() => socket.Dispose();

    private IOException Explain(SocketException error) =>
        new(error.SocketErrorCode is SocketError.ConnectionRefused or SocketError.ConnectionReset
        ? $"no server is listening on {socket.RemoteEndPoint}; start one with `livescales serve`"
        : $"cannot talk to {socket.RemoteEndPoint}: {error.Message}");
}
