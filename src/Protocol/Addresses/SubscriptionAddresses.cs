using LiveScales.Protocol.Requests;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses by which a client asks for news.</summary>
internal static class SubscriptionAddresses
{
    /// <summary>UDP never says that a client has gone, so a subscription lapses after this long.</summary>
    public const double LeaseSeconds = 60;

    private static readonly Argument First = Argument.Choice<Topic>("TOPIC", "What to hear of.");
    private static readonly Argument Another = Argument.Choice<Topic>("TOPIC", "Another topic.").Optional();

    public static readonly ControlAddress Subscribe = new("/subscribe",
        "Sends this sender the present state and then each change, at `/news/...` after the same prefix, "
        + $"for {LeaseSeconds} s. Repeat it to go on.",
        "tuning scale", First, Another, Another, Another, Another, Another)
    {
        ConcernsTuning = true,
        IsForPart = true,
    };

    public static readonly ControlAddress Unsubscribe = new("/unsubscribe",
        "Stops the news of these topics, or of all. With no prefix and no topic, it stops every part's too.",
        "notes", First.Optional(), Another, Another, Another, Another, Another)
    {
        ConcernsTuning = true,
        IsForPart = true,
    };
}
