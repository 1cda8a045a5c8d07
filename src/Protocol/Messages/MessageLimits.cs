namespace LiveScales.Protocol.Messages;

/// <summary>The limits on messages and replies that both processes keep to.</summary>
internal static class MessageLimits
{
    public const int LargestMessageBytes = 1 << 17;

    public const int LongestAddress = 256;

    /// <summary>The size of the largest reply. Some receivers lose a datagram that is larger.</summary>
    public const int SafeDatagramBytes = 4000;

    /// <summary>What a packet costs on top of its contents, as its headers do on the wire.</summary>
    public const int HeaderBytes = 64;

    /// <summary>How much a machine that is not trusted may be sent at once.</summary>
    public const int GuestBurstBytes = 2 << 20;

    /// <summary>A query is taken on only while half a burst is left, so an answer of this size arrives whole.</summary>
    public const int LargestGuestReplyBytes = GuestBurstBytes / 2;

    /// <summary>A query that runs for longer than this is cancelled.</summary>
    public static readonly TimeSpan LongestQuery = TimeSpan.FromSeconds(30);
}
