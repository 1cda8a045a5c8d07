using System.Threading.RateLimiting;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Text;

namespace LiveScales.Worker.Logging;

/// <summary>Shows the performer the errors and warnings that clients were sent, a few a second at most.</summary>
internal sealed class ErrorPrinter(ILog log) : IDisposable
{
    private readonly FixedWindowRateLimiter limiter = new(new() { PermitLimit = 5, Window = TimeSpan.FromSeconds(1) });
    private int unprinted;

    public void Print(Problem problem)
    {
        using var lease = limiter.AttemptAcquire();
        if (!lease.IsAcquired)
        {
            unprinted++;
            return;
        }
        // A sender's line break must not be able to begin what looks like a line of the server's own.
        var line = problem.ToString().Replace("\n", "\n    ");
        log.Warn(unprinted > 0 ? $"{line} (after {unprinted} more)" : line);
        unprinted = 0;
    }

    public void Dispose() => limiter.Dispose();
}
