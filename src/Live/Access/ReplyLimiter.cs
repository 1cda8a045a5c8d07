using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;

namespace LiveScales.Live.Access;

/// <summary>
/// Limits what each sender is sent, so that a flood of bad packets brings no flood of errors, and a forged sender's
/// address cannot aim the server at a bystander. The framework's limiters would allocate for each new sender; this
/// one's memory is fixed.
/// </summary>
internal sealed class ReplyLimiter(IClock clock, TrustedNetworks trust)
{
    public const int MostSenders = 256;

    public static readonly RateLimit Errors = new(Burst: 1000, PerSecond: 200);
    public static readonly RateLimit TrustedBytes = new(Burst: 64 << 20, PerSecond: 32 << 20);
    public static readonly RateLimit GuestBytes = new(MessageLimits.GuestBurstBytes, PerSecond: 256 << 10);

    // They are kept apart so that no crowd of guests can take the performer's share.
    private readonly BucketTable trusted = new(TrustedBytes);
    private readonly BucketTable guests = new(GuestBytes);

    /// <summary>How many packets have not been sent.</summary>
    public long Withheld { get; private set; }

    /// <summary>Charges a packet to the sender that it is for.</summary>
    /// <returns>False if it must not be sent.</returns>
    public bool Admits(ReadOnlySpan<byte> packet, in OscPeer sender)
    {
        var now = clock.Now;
        var buckets = BucketsOf(sender, now);
        var isError = packet.StartsWith("/error\0"u8) || packet.StartsWith("/fail\0"u8)
            || MessageAddress.IsWarning(packet);
        var hasTooManyErrors = isError && !Errors.TrySpend(ref buckets.ErrorsFullAt, 1, now);
        var size = packet.Length + MessageLimits.HeaderBytes;
        if (!hasTooManyErrors && buckets.ByteLimit.TrySpend(ref buckets.BytesFullAt, size, now))
            return true;
        Withheld++;
        return false;
    }

    /// <summary>Whether the sender has half a burst left, which the largest answer that it may ask for needs.</summary>
    public bool HasRoomForAnswer(in OscPeer sender)
    {
        var now = clock.Now;
        var buckets = BucketsOf(sender, now);
        return buckets.BytesFullAt - now <= buckets.ByteLimit.Seconds / 2;
    }

    /// <summary>A guest is a machine, whichever port it sends from.</summary>
    private Buckets BucketsOf(in OscPeer sender, double now) =>
        trust.Covers(sender) ? trusted.Find(sender, now) : guests.Find(new OscPeer(0, sender.Address), now);

    private sealed class Buckets(RateLimit byteLimit)
    {
        public OscPeer Sender;
        public double BytesFullAt;
        public double ErrorsFullAt;

        public RateLimit ByteLimit => byteLimit;
    }

    private sealed class BucketTable(RateLimit byteLimit)
    {
        private readonly Buckets[] table = [.. Enumerable.Range(0, MostSenders).Select(_ => new Buckets(byteLimit))];
        private readonly Buckets shared = new(byteLimit);
        private int count;

        /// <summary>Buckets change hands once they are full again. If all are in use, newcomers share.</summary>
        public Buckets Find(in OscPeer sender, double now)
        {
            var free = count;
            for (var index = 0; index < count; index++)
            {
                if (table[index].Sender == sender)
                    return table[index];
                if (Math.Max(table[index].BytesFullAt, table[index].ErrorsFullAt) < now)
                    free = index;
            }
            if (free == MostSenders)
                return shared;
            table[free].Sender = sender;
            count = Math.Max(count, free + 1);
            return table[free];
        }
    }
}
