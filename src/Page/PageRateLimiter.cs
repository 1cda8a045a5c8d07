using System.Threading.RateLimiting;

namespace LiveScales.Web;

/// <summary>
/// Limits a page's rate by making it wait, since a dropped message might be the one that ends a note.
/// </summary>
internal sealed class PageRateLimiter : IDisposable
{
    private const int MessagesPerSecond = 500;
    private const int BytesPerSecond = 2 << 20;
    private const int RefillsPerSecond = 50;

    /// <summary>A message costs this much on top of its size, so that one bucket limits both rates.</summary>
    private const int BytesPerMessage = BytesPerSecond / MessagesPerSecond;

    /// <summary>The bucket holds enough for a burst of one second.</summary>
    private const int BucketBytes = BytesPerSecond;

    private readonly TokenBucketRateLimiter bucket = new(new TokenBucketRateLimiterOptions
    {
        TokenLimit = BucketBytes,
        QueueLimit = BucketBytes,
        TokensPerPeriod = BytesPerSecond / RefillsPerSecond,
        ReplenishmentPeriod = TimeSpan.FromSeconds(1) / RefillsPerSecond,
    });

    /// <summary>Counts a message of so many bytes, and completes when the next may be read.</summary>
    public async Task WaitAsync(int bytes, CancellationToken cancellation)
    {
        // The limiter refuses to give more than a full bucket at once.
        for (var owed = (long)bytes + BytesPerMessage; owed > 0; owed -= BucketBytes)
        {
            using var lease = await bucket.AcquireAsync((int)Math.Min(owed, BucketBytes), cancellation);
        }
    }

    public void Dispose() => bucket.Dispose();
}
