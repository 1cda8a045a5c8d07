using System.Diagnostics;

namespace LiveScales.Benchmarks.Soak;

/// <summary>
/// This is a private JACK server on the dummy driver. JACK reports each dropout to all of its clients, so runs that
/// are to be compared need one each.
/// </summary>
internal sealed class DummyJackServer : IDisposable
{
    public const int BlockFrames = 128;

    private readonly ChildProcess jackd;

    public DummyJackServer()
    {
        string[] options = ["-n", Name, "-d", "dummy", "-r", $"{VoiceWorkload.Rate}", "-p", $"{BlockFrames}"];
        jackd = new ChildProcess(new ProcessStartInfo("jackd", options));
        var waitCommand = new ProcessStartInfo("jack_wait", ["-s", Name, "-w", "-t", "20"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var waiting = Process.Start(Join(waitCommand))!;
        waiting.WaitForExit();
    }

    public static bool IsInstalled => ChildProcess.IsInstalled("jackd") && ChildProcess.IsInstalled("jack_wait");

    public string Name { get; } = $"soak-{Guid.NewGuid():N}"[..13];

    /// <summary>Makes a program a client of this server and of no other.</summary>
    public ProcessStartInfo Join(ProcessStartInfo client)
    {
        client.Environment["JACK_DEFAULT_SERVER"] = Name;
        client.Environment["JACK_NO_START_SERVER"] = "1";
        return client;
    }

    public void Dispose() => jackd.Dispose();
}
