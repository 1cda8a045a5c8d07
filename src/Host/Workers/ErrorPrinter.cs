using LiveScales.Host.Cli;

namespace LiveScales.Host.Workers;

/// <summary>Shows the performer the errors that clients were sent, a few a second at most.</summary>
internal sealed class ErrorPrinter
{
    private const int MostPerSecond = 5;

    private long second;
    private int printed;
    private int unprinted;

    public void Print(string address, string cause)
    {
        var now = Environment.TickCount64 / 1000;
        if (now != second)
        {
            second = now;
            printed = 0;
        }
        if (++printed > MostPerSecond)
        {
            unprinted++;
            return;
        }
        // A sender's line break must not be able to begin what looks like a line of the server's own.
        var line = $"error: {address}: {cause}".Replace("\n", "\n    ")
            + (unprinted > 0 ? $" (after {unprinted} more)" : "");
        unprinted = 0;
        Terminal.Warn(line);
    }
}
