namespace LiveScales.Testing;

/// <summary>
/// A private JACK server on the dummy driver. Clients find it by having <see cref="Variable"/> set to its name.
/// </summary>
internal sealed class JackServer : IDisposable
{
    public const string Variable = "JACK_DEFAULT_SERVER";

    private readonly OutsideProgram jackd;

    /// <param name="name">That of an earlier server, to bring it back.</param>
    public JackServer(int rate = 48000, int block = 1024, string? name = null)
    {
        Name = name ?? $"test-{Guid.NewGuid():N}"[..13];
        // In synchronous mode a busy machine delays a cycle rather than dropping it.
        jackd = new("jackd", ["-n", Name, "-r", "-S", "-t", "100", "-d", "dummy", "-r", $"{rate}", "-p", $"{block}"]);
        Wait.Until(() => Run("jack_lsp").Contains("system:playback_2", StringComparison.Ordinal));
    }

    public string Name { get; }

    public void Signal(string signal) => OutsideProgram.Signal(jackd.Id, signal);

    /// <summary>Starts a client of this server.</summary>
    public OutsideProgram Start(string program, params string[] arguments) =>
        new(program, arguments, (Variable, Name), ("JACK_NO_START_SERVER", "1"));

    /// <summary>Runs a client to its end, and gives what it printed.</summary>
    public string Run(string program, params string[] arguments)
    {
        // Clients of one name share a socket while they join, even on different servers, so tests take turns.
        using var turn = new Mutex(initiallyOwned: false, $"Global\\livescales-test-{Path.GetFileName(program)}");
        try
        {
            turn.WaitOne();
        }
        catch (AbandonedMutexException)
        {
            // A test run was stopped during its turn, which has now passed to this one.
        }

        try
        {
            using var client = Start(program, arguments);
            return client.Finish();
        }
        finally
        {
            turn.ReleaseMutex();
        }
    }

    /// <summary>Connects two ports, as soon as both exist.</summary>
    public void Connect(string source, string destination) => Wait.Until(() =>
    {
        Run("jack_connect", source, destination);
        return IsConnected(source, destination);
    });

    public bool IsConnected(string source, string destination) =>
        Run("jack_lsp", "-c", source).Split('\n').Contains($"   {destination}");

    public void Dispose() => jackd.Dispose();
}
