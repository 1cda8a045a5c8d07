using LiveScales.Host.Control;

namespace LiveScales.Host.Clients;

internal static class SubscriptionAddresses
{
    private static readonly Argument First = Argument.Choice<Topic>("TOPIC", "What to hear of.");
    private static readonly Argument Another = Argument.Choice<Topic>("TOPIC", "Another.").Optional();

    public static readonly ControlAddress[] All =
    [
        new("/subscribe",
            "Sends this sender the present state and then each change, at `/news/...`, "
            + $"for {Subscriptions.LeaseSeconds} s. Repeat it to go on.",
            "tuning scale", First, Another, Another)
        {
            Run = Subscribe,
            ConcernsTuning = true,
        },
        new("/unsubscribe", "Stops the news of these topics, or of all.", "notes", First.Optional(), Another, Another)
        {
            Run = Unsubscribe,
            ConcernsTuning = true,
        },
    ];

    private static void Subscribe(Request request, Session session)
    {
        for (var topic = Topic.Tuning; topic <= Topic.Notes; topic++)
        {
            if (Names(request, topic) && !session.Clients.Subscriptions.Add(request.Origin.Sender, topic))
                request.Fail($"there are already {Subscriptions.MostSubscribers} subscribers");
        }
    }

    private static void Unsubscribe(Request request, Session session)
    {
        for (var topic = Topic.Tuning; topic <= Topic.Notes; topic++)
        {
            if (!request.Has(0) || Names(request, topic))
                session.Clients.Subscriptions.Remove(request.Origin.Sender, topic);
        }
    }

    private static bool Names(Request request, Topic topic) =>
        request[0] == (int)topic || request[1] == (int)topic || request[2] == (int)topic;
}
