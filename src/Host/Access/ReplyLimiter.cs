using LiveScales.Host.Control;
using LiveScales.Osc;

namespace LiveScales.Host.Access;

/// <summary>How much may be sent: a burst at once, and after that a steady rate.</summary>
internal readonly record struct Allowance(double Burst, double PerSecond)
{
    /// <summary>How long it takes to earn a whole burst back.</summary>
    public double Seconds => Burst / PerSecond;
}

/// <summary>
/// Limits what each sender is sent, so that a flood of bad packets brings no flood of errors, and a forged sender's
/// address cannot aim the server at a bystander. Its memory is fixed. Used under the router's lock.
/// </summary>
internal sealed class ReplyLimiter(Session session)
{
    public const int MostSenders = 256;

    /// <summary>What a packet costs on top of its contents, as its headers do on the wire.</summary>
    public const int HeaderBytes = 64;

    public static readonly Allowance Errors = new(Burst: 1000, PerSecond: 200);
    public static readonly Allowance TrustedBytes = new(Burst: 64 << 20, PerSecond: 32 << 20);
    public static readonly Allowance GuestBytes = new(Burst: 2 << 20, PerSecond: 256 << 10);

    // Apart, so that no crowd of guests can take the performer's share.
    private readonly Ledger trusted = new(TrustedBytes);
    private readonly Ledger guests = new(GuestBytes);

    /// <summary>A query is taken on only while half a burst is left, so an answer of this size arrives whole.</summary>
    public static double LargestGuestReplyBytes => GuestBytes.Burst / 2;

    /// <summary>How many packets have not been sent.</summary>
    public long Withheld { get; private set; }

    /// <summary>Charges a packet to the sender that it is for.</summary>
    /// <returns>False if it must not be sent.</returns>
    public bool Admits(ReadOnlySpan<byte> packet, in OscPeer sender)
    {
        var now = session.Clock.Now;
        var account = AccountOf(sender, now, out var bytes);
        var isError = packet.StartsWith("/error\0"u8) || packet.StartsWith("/fail\0"u8);
        var isAdmitted = (!isError || TrySpend(ref account.ErrorsRepaidAt, 1, Errors, now))
            && TrySpend(ref account.BytesRepaidAt, packet.Length + HeaderBytes, bytes, now);
        Withheld += isAdmitted ? 0 : 1;
        return isAdmitted;
    }

    public bool HasRoomForAnswer(in OscPeer sender)
    {
        var now = session.Clock.Now;
        return AccountOf(sender, now, out var bytes).BytesRepaidAt - now <= bytes.Seconds / 2;
    }

    /// <summary>A token bucket, kept as the one moment at which it will be full again.</summary>
    private static bool TrySpend(ref double repaidAt, double amount, Allowance allowance, double now)
    {
        var owed = Math.Max(repaidAt - now, 0) + amount / allowance.PerSecond;
        if (owed <= allowance.Seconds)
            repaidAt = now + owed;
        return owed <= allowance.Seconds;
    }

    /// <summary>A guest is a machine, whichever port it sends from.</summary>
    private Account AccountOf(in OscPeer sender, double now, out Allowance bytes)
    {
        var (ledger, holder) = session.Trust.Covers(sender) ? (trusted, sender) : (guests, new(0, sender.Address));
        bytes = ledger.Bytes;
        return ledger.Find(holder, now);
    }

    private sealed class Account
    {
        public OscPeer Holder;
        public double BytesRepaidAt;
        public double ErrorsRepaidAt;
    }

    private sealed class Ledger(Allowance bytes)
    {
        private readonly Account[] accounts = [.. Enumerable.Range(0, MostSenders).Select(_ => new Account())];
        private readonly Account shared = new();
        private int count;

        public Allowance Bytes => bytes;

        /// <summary>An account changes hands once it owes nothing. If all are in use, newcomers share one.</summary>
        public Account Find(in OscPeer holder, double now)
        {
            var free = count;
            for (var index = 0; index < count; index++)
            {
                if (accounts[index].Holder == holder)
                    return accounts[index];
                if (Math.Max(accounts[index].BytesRepaidAt, accounts[index].ErrorsRepaidAt) < now)
                    free = index;
            }
            if (free == MostSenders)
                return shared;
            accounts[free].Holder = holder;
            count = Math.Max(count, free + 1);
            return accounts[free];
        }
    }
}
