using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace LiveScales.Osc.Tests;

public class UdpTransportTests
{
    [Fact]
    public void A_reply_comes_from_the_port_that_was_addressed()
    {
        using var transport = new UdpTransport(new IPEndPoint(IPAddress.Loopback, 0));
        using var inbox = new Inbox();
        using var client = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
        client.Client.ReceiveTimeout = 20_000;
        transport.Start(3, inbox);

        client.Send(OscData.Message("/ask"), transport.LocalEndPoint);
        var (_, sender) = inbox.Wait();
        transport.Send(OscData.Message("/answer"), sender);

        IPEndPoint? from = null;
        Assert.Equal(OscData.Message("/answer"), client.Receive(ref from));
        Assert.Equal(transport.LocalEndPoint, from);
        Assert.Equal(3, sender.Route);
    }

    [Needs("oscsend")]
    public void Every_type_that_liblo_sends_is_read()
    {
        using var transport = new UdpTransport(new IPEndPoint(IPAddress.Loopback, 0));
        using var inbox = new Inbox();
        transport.Start(0, inbox);

        using var liblo = Process.Start(
            "oscsend",
                $"127.0.0.1 {transport.LocalEndPoint.Port} /types ihfdsScTFNIm -7 5000000000 0.1 0.2 text symbol x "
                + $"00903c64");

        Assert.Equal<object?>(
            [-7.0, 5e9, 0.1, 0.2, "text", "symbol", "x", true, false, null, null, new byte[] { 0, 0x90, 60, 100 }],
            OscData.ArgumentsOf(OscMessage.From(inbox.Wait().Packet)));
    }

    private sealed class Inbox : BlockingCollection<(byte[], OscPeer)>, IOscReceiver
    {
        public void Receive(ReadOnlySpan<byte> packet, in OscPeer sender) => Add((packet.ToArray(), sender));

        public (byte[] Packet, OscPeer Sender) Wait() =>
            TryTake(out var item, 20_000) ? item : throw new TimeoutException();
    }
}
