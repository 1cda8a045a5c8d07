using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;

namespace LiveScales.Bench.Clients;

/// <summary>How long an answer takes over loopback UDP, from LiveScales and from scsynth on one JACK server.</summary>
internal static class RoundTripBenchmark
{
    private const int WarmUpRounds = 100;
    private const int Rounds = 2000;
    private const int Block = 128;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public static bool Run()
    {
        using var programs = new Programs($"bench-{Environment.ProcessId}");
        var theirPort = FreePort();
        var ourPort = FreePort();
        programs.Start("jackd", "-n", programs.Jack, "-d", "dummy", "-r", "48000", "-p", $"{Block}");
        programs.Start("jack_wait", "-s", programs.Jack, "-w", "-t", "30").WaitForExit();
        programs.Start("scsynth", "-u", $"{theirPort}", "-B", "127.0.0.1", "-R", "0", "-D", "0");
        programs.Start(Path.Combine(AppContext.BaseDirectory, "livescales"), "serve", "--port", $"{ourPort}",
            "--audio", "jack", "--midi", "none", "--web", "off", "--state", programs.PathOf("state"));
        using var theirs = Connect(theirPort);
        using var ours = Connect(ourPort);

        Question[] questions =
        [
            new("scsynth /status", theirs, OscData.Message("/status"), "/status.reply"),
            new("LiveScales /status", ours, OscData.Message("/status"), "/status.reply"),
            new("LiveScales scale/interval_vector", ours,
                OscData.Message("/query/scale/interval_vector", 0, 2, 4, 5, 7, 9, 11), "/reply/scale/interval_vector"),
        ];
        // scsynth answers from its audio callback, so the pauses must not keep step with the blocks.
        var random = new Random(1);
        for (var round = -WarmUpRounds; round < Rounds; round++)
        {
            foreach (var question in questions)
            {
                Thread.Sleep(random.Next(1, 5));
                question.Ask(counts: round >= 0);
            }
        }

        Console.WriteLine($"{Rounds} round trips each, in turn, on JACK's dummy driver at 48 kHz and {Block} frames.");
        Console.WriteLine($"{"",-34}{"median ms",10}{"99% ms",10}   as a share of scsynth's");
        var peer = questions[0];
        foreach (var question in questions)
        {
            var median = question.Within(0.5);
            var worst = question.Within(0.99);
            Console.WriteLine($"{question.Name,-34}{median,10:0.000}{worst,10:0.000}   "
                + $"{median / peer.Within(0.5):0.00} and {worst / peer.Within(0.99):0.00}");
        }
        return questions[^1].Within(0.5) <= peer.Within(0.5) && questions[^1].Within(0.99) <= peer.Within(0.99);
    }

    private static int FreePort()
    {
        using var socket = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
        return ((IPEndPoint)socket.Client.LocalEndPoint!).Port;
    }

    private static OscClient Connect(int port)
    {
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < Patience; Thread.Sleep(100))
        {
            try
            {
                using var probe = new OscClient(port);
                probe.Send("/status");
                if (probe.Receive(TimeSpan.FromSeconds(1)) is not null)
                    return new OscClient(port);
            }
            catch (IOException)
            {
                // It is not listening yet.
            }
        }
        throw new IOException($"No server came up on port {port}.");
    }

    private sealed record Question(string Name, OscClient Client, byte[] Packet, string Answer)
    {
        private readonly List<double> milliseconds = new(Rounds);

        public void Ask(bool counts)
        {
            var asked = Stopwatch.GetTimestamp();
            Client.Send(Packet);
            var reply = Client.Receive(Patience);
            if (counts)
                milliseconds.Add(Stopwatch.GetElapsedTime(asked).TotalMilliseconds);
            if (reply?.Address != Answer)
                throw new IOException($"{Name} answered '{reply}'.");
        }

        public double Within(double share) =>
            milliseconds.Order().ElementAt((int)Math.Ceiling(share * milliseconds.Count) - 1);
    }
}
