using System.Diagnostics;
using LiveScales.Osc;

namespace LiveScales.Host.Benchmarks.Soak;

/// <summary>The packets that both servers get: a retune a hundred times a second, and ten that are cut short.</summary>
internal static class Barrage
{
    public const int RetunesPerSecond = 100;

    private const int RetunesPerBrokenPacket = 10;

    private const int ArgumentBytes = 16;

    /// <summary>
    /// Both servers know this message. It is cut among its arguments, since scsynth crashes on a message that is cut
    /// among its type tags, and on a bundle that is cut.
    /// </summary>
    private static readonly byte[] Whole = OscData.Message("/c_set", 100, 0.5f, 101, 0.25f);

    /// <param name="port">Of a server on loopback.</param>
    /// <param name="seconds">How long to go on.</param>
    /// <param name="retune">Gives the packet that moves every voice to so many equal divisions.</param>
    /// <param name="stop">Ends it early.</param>
    /// <returns>How many retunes and broken packets were sent.</returns>
    public static (int Retunes, int Broken) Send(int port, double seconds, Func<int, byte[]> retune,
        CancellationToken stop)
    {
        using var client = new OscClient(port);
        var retunes = Enumerable.Range(12, 20).Select(retune).ToArray();
        var random = new Random(1);
        var clock = Stopwatch.StartNew();
        var sent = 0;
        for (; sent < seconds * RetunesPerSecond && !stop.IsCancellationRequested; sent++)
        {
            stop.WaitHandle.WaitOne(TimeSpan.FromSeconds(
                Math.Max((double)sent / RetunesPerSecond - clock.Elapsed.TotalSeconds, 0)));
            client.Send(retunes[sent % retunes.Length]);
            if ((sent + 1) % RetunesPerBrokenPacket == 0)
                client.Send(Whole.AsSpan(0, random.Next(Whole.Length - ArgumentBytes, Whole.Length)));
        }
        return (sent, sent / RetunesPerBrokenPacket);
    }

    public static byte[] Bundle(IEnumerable<byte[]> messages) => OscPacket.Bundle(OscTime.Immediately, [.. messages]);
}
