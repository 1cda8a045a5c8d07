using System.Net;
using System.Net.Sockets;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;
using static LiveScales.Osc.OscData;

namespace LiveScales.Host.Tests.Serving;

[Collection(Programs.OneAtATime)]
public sealed class TransportTests(TransportTests.SharedServer shared)
    : IClassFixture<TransportTests.SharedServer>
{
    private readonly LiveServer server = shared.Server;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Tcp_answers_in_the_framing_that_it_is_asked_in_however_the_stream_is_cut(bool isSlip)
    {
        var framing = isSlip ? Framing.Slip : Framing.SizePrefix;
        // The id holds both of the bytes that SLIP must escape.
        var question = Framed(framing, Message("/sync", 0xC0DB));
        using var client = Connect();
        foreach (var piece in question.Concat(question).Chunk(7))
            client.Send(piece);
        byte[] answer = isSlip
            ? [0xC0, .. "/synced\0,i\0\0\0\0"u8, 0xDB, 0xDC, 0xDB, 0xDD, 0xC0]
            : [0, 0, 0, 16, .. "/synced\0,i\0\0\0\0"u8, 0xC0, 0xDB];
        client.Shutdown(SocketShutdown.Send);
        Assert.Equal([.. answer, .. answer], ReadToEnd(client));
    }

    [Fact]
    public void A_web_page_that_posts_to_the_port_is_cut_off_unheard()
    {
        using var client = Connect();
        client.Send([.. "POST / HTTP/1.1\r\n\r\n"u8, .. Framed(Framing.Slip, Message("/sync", 1))]);
        Assert.Empty(ReadToEnd(client));
    }

    [Fact]
    public void A_client_that_never_reads_is_cut_off_and_holds_up_nobody()
    {
        using var silent = Connect();
        using var stalled = Connect();
        silent.Send([0, 0]);
        var question = Framed(Framing.SizePrefix, Message("/c_get", Enumerable.Repeat<object?>(0, 350)));
        Assert.Throws<SocketException>(() =>
        {
            for (var asked = 0; asked < 100_000; asked++)
            {
                stalled.Send(question);
                if (asked % 500 == 0)
                    Assert.Equal([3.0], server.Client.Ask("list/sum", 1, 2));
            }
        });
        Assert.Equal([3.0], server.Client.Ask("list/sum", 1, 2));
    }

    [Fact]
    public void A_reply_to_a_closed_port_does_not_break_the_next_receive()
    {
        using var client = new OscClient(server.Port);
        client.Send("/client/port", Programs.FreePort());
        client.Send("/sync", 1);
        client.Send("/client/port", 0);
        client.Send("/sync", 2);
        Assert.Equal("/synced 2", client.Receive(LiveServer.Patience)?.ToString());
    }

    [NeedsIPv6]
    public void IPv6_loopback_answers_over_UDP_and_TCP()
    {
        using var udp = new OscClient(server.Port, IPAddress.IPv6Loopback);
        Assert.Equal([3.0], udp.Ask("list/sum", 1, 2));
        using var tcp = Connect(IPAddress.IPv6Loopback);
        tcp.Send(Framed(Framing.Slip, Message("/sync", 6)));
        tcp.Shutdown(SocketShutdown.Send);
        Assert.Equal(Framed(Framing.Slip, Message("/synced", 6)), ReadToEnd(tcp));
    }

    [Needs("oscsend")]
    public void Liblo_is_understood_over_UDP_and_TCP_in_every_type_of_number()
    {
        foreach (var (protocol, bus) in new[] { ("udp", 1), ("tcp", 4) })
        {
            var url = $"osc.{protocol}://127.0.0.1:{server.Port}";
            using var oscsend = new OutsideProgram(
                "oscsend", [url, "/c_set", "ifhdiT", $"{bus}", "0.5", $"{bus + 1}", "0.25", $"{bus + 2}"]);
            Assert.Equal("", oscsend.Finish());
        }
        Wait.Until(() =>
        {
            server.Client.Send("/c_get", 1, 2, 3, 4, 5, 6);
            return $"{server.Client.Receive(LiveServer.Patience)}" == "/c_set 1 0.5 2 0.25 3 1 4 0.5 5 0.25 6 1";
        });
    }

    [Needs("node", Package = "osc")]
    public void The_osc_package_is_answered_over_UDP_and_SLIP()
    {
        using var node = new OutsideProgram("node", [Programs.PathOf("osc-package.cjs"), $"{server.Port}"]);
        Assert.Equal("UDP /reply/list/sum 49371 3.5\nTCP /reply/list/sum 49371 3.5", node.Finish());
    }

    private static byte[] Framed(Framing framing, byte[] packet)
    {
        var room = new byte[Framing.RoomFor(packet.Length)];
        return room[..framing.Write(packet, room)];
    }

    private static byte[] ReadToEnd(Socket socket)
    {
        var all = new List<byte>();
        var piece = new byte[256];
        while (true)
        {
            var count = socket.Receive(piece);
            if (count == 0)
                return [.. all];
            all.AddRange(piece[..count]);
        }
    }

    private Socket Connect(IPAddress? address = null)
    {
        address ??= IPAddress.Loopback;
        var socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        socket.ReceiveTimeout = (int)LiveServer.Patience.TotalMilliseconds;
        socket.Connect(address, server.Port);
        return socket;
    }

    public sealed class SharedServer : IDisposable
    {
        internal LiveServer Server { get; } = new();

        public void Dispose() => Server.Dispose();
    }

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class NeedsIPv6Attribute : FactAttribute
    {
        public NeedsIPv6Attribute()
        {
            try
            {
                new UdpClient(new IPEndPoint(IPAddress.IPv6Loopback, 0)).Dispose();
            }
            catch (SocketException)
            {
                Skip = "this machine has no IPv6 loopback";
            }
        }
    }
}
