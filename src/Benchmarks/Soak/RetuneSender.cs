using System.Diagnostics;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;

namespace LiveScales.Benchmarks.Soak;

/// <summary>Each second, this sends a soaked server a hundred retunes and ten packets that are cut short.</summary>
internal static class RetuneSender
{
    public const int RetunesPerSecond = 100;

    private const int RetunesPerTruncatedPacket = 10;

    private const int ArgumentBytes = 16;

    /// <summary>
    /// Both servers know this message. It is cut among its arguments, since scsynth crashes on a message that is cut
    /// among its type tags, and on a bundle that is cut.
    /// </summary>
    private static readonly byte[] MessageToTruncate = OscData.Message("/c_set", 100, 0.5f, 101, 0.25f);

    /// <summary>Sends the packets at an even pace.</summary>
    /// <param name="port">Is that of a server on loopback.</param>
    /// <param name="seconds">How long to go on.</param>
    /// <param name="retune">Gives the packet that moves every voice to so many equal divisions.</param>
    /// <param name="stop">Ends it early.</param>
    /// <returns>How many retunes and truncated packets were sent.</returns>
    public static (int Retunes, int Truncated) Send(int port, double seconds, Func<int, byte[]> retune,
        CancellationToken stop)
    {
        using var client = new OscClient(port);
        var retunes = Enumerable.Range(12, 20).Select(retune).ToArray();
        var random = new Random(1);
        var clock = Stopwatch.StartNew();
        var sent = 0;
        while (sent < seconds * RetunesPerSecond && !stop.IsCancellationRequested)
        {
            var earlySeconds = (double)sent / RetunesPerSecond - clock.Elapsed.TotalSeconds;
            stop.WaitHandle.WaitOne(TimeSpan.FromSeconds(Math.Max(earlySeconds, 0)));
            client.Send(retunes[sent % retunes.Length]);
            sent++;
            if (sent % RetunesPerTruncatedPacket == 0)
            {
                var length = random.Next(MessageToTruncate.Length - ArgumentBytes, MessageToTruncate.Length);
                client.Send(MessageToTruncate.AsSpan(0, length));
            }
        }
        return (sent, sent / RetunesPerTruncatedPacket);
    }
}
