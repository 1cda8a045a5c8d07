using System.Diagnostics;

namespace LiveScales.Host.Benchmarks.Soak;

/// <summary>
/// A JACK server on the dummy driver. JACK reports each dropout to all of its clients, so runs that are to be
/// compared need one each.
/// </summary>
internal sealed class PrivateJack : IDisposable
{
    public const int BlockFrames = 128;

    private readonly ChildProgram jackd;

    public PrivateJack()
    {
        jackd = new(new("jackd", ["-n", Name, "-d", "dummy", "-r", $"{Choir.Rate}", "-p", $"{BlockFrames}"]));
        using var waiting = Process.Start(Join(new("jack_wait", ["-s", Name, "-w", "-t", "20"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        }))!;
        waiting.WaitForExit();
    }

    public static bool IsInstalled => ChildProgram.IsInstalled("jackd") && ChildProgram.IsInstalled("jack_wait");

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
