using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using LiveScales.Protocol.Clients;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Benchmarks.Soak;

/// <summary>This is a real <c>livescales serve</c> on loopback, with its own folder for its patch and state.</summary>
internal sealed class SoakServer : IDisposable
{
    private static readonly TimeSpan AnswerTimeout = TimeSpan.FromSeconds(30);

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("livescales-soak-");
    private readonly ChildProcess program;
    private int reloads;

    /// <param name="context">Tells how to start the program.</param>
    /// <param name="outputOptions">Choose its sound output.</param>
    /// <param name="jack">Is the JACK server that they mean, if not the user's own.</param>
    public SoakServer(BenchmarkContext context, string[] outputOptions, DummyJackServer? jack)
    {
        SavePatch("");
        var start = context.LiveScalesCommand([
            "serve", Patch, "--port", $"{Port}", "--web", "0", "--midi", "none",
            "--state", Path.Combine(folder.FullName, "state.json"), .. outputOptions]);
        program = new ChildProcess(jack?.Join(start) ?? start, line =>
        {
            if (line.StartsWith("Audio: ", StringComparison.Ordinal))
                Description = line;
            if (line.StartsWith("Reloaded", StringComparison.Ordinal))
                Interlocked.Increment(ref reloads);
        });
    }

    public int Port { get; } = FreePort();

    public string Description { get; private set; } = "";

    public int Reloads => reloads;

    private string Patch => Path.Combine(folder.FullName, "soak.js");

    public static int FreePort()
    {
        using var socket = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
        return ((IPEndPoint)socket.Client.LocalEndPoint!).Port;
    }

    public void SavePatch(string code) => File.WriteAllText(Patch, code);

    /// <summary>Asks for <c>server/stats</c> once, and gives a way to look up its figures by name.</summary>
    public Func<string, double> Stats()
    {
        using var client = new OscClient(Port);
        var stats = (Dictionary<string, object?>)Json.Parse((string)client.Ask("server/stats")[0]!)!;
        return name => Convert.ToDouble(stats[name], null);
    }

    /// <summary>Plays a faint note as soon as it can, and returns once that has reached the output.</summary>
    /// <exception cref="IOException">The server did not start.</exception>
    public void WaitForSound() => RetryUntil(client =>
    {
        client.Send("/note/play", "amp", 0.002f, "dur", 0.05f, "cut", 1);
        return Stats()("peak_left") > 0;
    });

    /// <summary>Returns once the worker has answered a query.</summary>
    public void WaitForWorker() => RetryUntil(client => client.Ask("scale/interval_vector").Count > 0);

    public void Dispose()
    {
        program.Dispose();
        folder.Delete(recursive: true);
    }

    private void RetryUntil(Func<OscClient, bool> succeeds)
    {
        using var client = new OscClient(Port);
        var waited = Stopwatch.StartNew();
        while (waited.Elapsed < AnswerTimeout && !program.HasExited)
        {
            try
            {
                if (succeeds(client))
                    return;
            }
            catch (Exception error) when (Failure.IsExpected(error))
            {
                // It is not there yet.
            }
            Thread.Sleep(10);
        }
        throw new IOException($"the server does not answer; it last said: {program.LastLine}");
    }
}
