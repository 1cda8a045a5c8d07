using System.Net;
using System.Net.Sockets;
using LiveScales.Osc;
using LiveScales.Worker.Connection;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Tests;

/// <summary>Answers the <c>server</c> functions of this process, so that a wild port number reaches nobody.</summary>
internal static class FakeQueryServer
{
    private static readonly Lazy<int> Port = new(Listen);

    /// <summary>The caller to give a function, which makes it ask this server whatever port it is told.</summary>
    public static OwnServer Caller => new(new StateMirror(), Port.Value);

    private static int Listen()
    {
        var socket = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
        new Thread(() => Answer(socket)) { IsBackground = true }.Start();
        return ((IPEndPoint)socket.Client.LocalEndPoint!).Port;
    }

    private static void Answer(UdpClient socket)
    {
        while (true)
        {
            IPEndPoint? asker = null;
            var address = OscData.AddressOf(OscMessage.From(socket.Receive(ref asker)));
            socket.Send(OscData.Message(address.Replace("/query/", "/reply/"), "{}"), asker);
        }
    }
}
