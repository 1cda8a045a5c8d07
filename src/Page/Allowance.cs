using System.Diagnostics;

namespace LiveScales.Web;

/// <summary>
/// Limits a page's rate by making it wait, since a dropped message might be the one that ends a note.
/// </summary>
internal sealed class Allowance
{
    private const double MessagesPerSecond = 500;
    private const double BytesPerSecond = 2 << 20;
    private const double BurstSeconds = 1;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private double spentUntil;

    public Task Spend(int bytes, CancellationToken cancellation)
    {
        var now = clock.Elapsed.TotalSeconds;
        spentUntil = Math.Max(spentUntil, now) + 1 / MessagesPerSecond + bytes / BytesPerSecond;
        return Task.Delay(TimeSpan.FromSeconds(Math.Max(spentUntil - now - BurstSeconds, 0)), cancellation);
    }
}
