using System.Net;
using System.Net.Sockets;

namespace LiveScales.Host.Tests.Cli;

public class SendCommandTests
{
    [Fact]
    public void With_no_server_it_names_the_address_that_it_tried()
    {
        // The port is held so that no server can take it. Being connected elsewhere, it refuses what is sent.
        using var holder = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
        holder.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        holder.Connect(holder.LocalEndPoint!);
        var port = ((IPEndPoint)holder.LocalEndPoint!).Port;

        var (exitCode, _, errors) = LiveServer.Run("send", "--port", $"{port}", "/query/server/stats");

        Assert.Equal(1, exitCode);
        Assert.Contains($"no server is listening on 127.0.0.1:{port};", errors);
    }
}
