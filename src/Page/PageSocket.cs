using System.Net;
using System.Net.Sockets;

namespace LiveScales.Web;

/// <summary>Holds the port, so that the web server costs neither time nor memory until a browser comes.</summary>
internal static class PageSocket
{
    /// <summary>Waits for a connection, and leaves it for the web server to accept.</summary>
    /// <exception cref="SocketException">The port is taken.</exception>
    public static Socket ListenAndWait(IPEndPoint endPoint)
    {
        var socket = new Socket(endPoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        if (endPoint.Address.Equals(IPAddress.IPv6Any))
            socket.DualMode = true;
        socket.Bind(endPoint);
        socket.Listen();
        socket.Poll(Timeout.Infinite, SelectMode.SelectRead);
        return socket;
    }
}
