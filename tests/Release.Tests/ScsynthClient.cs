using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace LiveScales.Release.Tests;

/// <summary>Sends scsynth commands over UDP, with an OSC encoding that owes nothing to the product's.</summary>
internal sealed class ScsynthClient : IDisposable
{
    private readonly UdpClient socket = new(new IPEndPoint(IPAddress.Loopback, 0));

    public ScsynthClient(int port)
    {
        socket.Client.ReceiveTimeout = 30_000;
        socket.Connect(IPAddress.Loopback, port);
    }

    /// <summary>Sends a command, given by its address or its number. Whole numbers go as ints.</summary>
    public void Send(string command, IEnumerable<string> arguments)
    {
        var tags = string.Concat(arguments.Select(word => int.TryParse(word, out _) ? 'i' : 's'));
        socket.Send([.. Encode(command), .. Encode($",{tags}"), .. arguments.SelectMany(Encode)]);
    }

    /// <summary>Reads replies until one has this address, and fails at a refusal.</summary>
    public void WaitFor(string address, string command)
    {
        while (true)
        {
            IPEndPoint? sender = null;
            var reply = Encoding.Latin1.GetString(socket.Receive(ref sender));
            var replyAddress = reply.Split('\0')[0];
            Assert.False(replyAddress is "/fail" or "/error", $"{command} was refused: {reply.Replace('\0', ' ')}");
            if (replyAddress == address)
                return;
        }
    }

    public void Dispose() => socket.Dispose();

    private static byte[] Encode(string word)
    {
        if (int.TryParse(word, CultureInfo.InvariantCulture, out var number))
            return BitConverter.GetBytes(IPAddress.HostToNetworkOrder(number));
        var text = Encoding.UTF8.GetBytes(word);
        return [.. text, .. new byte[4 - text.Length % 4]];
    }
}
