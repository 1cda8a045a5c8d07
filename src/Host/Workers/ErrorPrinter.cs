using LiveScales.Host.Cli;

namespace LiveScales.Host.Workers;

/// <summary>Shows the performer the errors that clients were sent, a few a second at most.</summary>
internal sealed class ErrorPrinter
{
    private const int MostPerSecond = 5;

    private readonly SerialQueue terminal = new("errors", isInline: false);
    private long second;
    private int printed;
    private int unprinted;
    private int waiting;

    public void Print(string address, string cause)
    {
        var now = Environment.TickCount64 / 1000;
        if (now != second)
            (second, printed) = (now, 0);
        if (++printed > MostPerSecond || Volatile.Read(ref waiting) > MostPerSecond)
        {
            unprinted++;
            return;
        }
        // A sender's line break must not be able to begin what looks like a line of the server's own.
        var line = $"error: {address}: {cause}".Replace("\n", "\n    ")
            + (unprinted > 0 ? $" (after {unprinted} more)" : "");
        unprinted = 0;
        Interlocked.Increment(ref waiting);
        terminal.Add(() =>
        {
            Terminal.Warn(line);
            Interlocked.Decrement(ref waiting);
        });
    }
}
