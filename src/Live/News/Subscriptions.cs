using LiveScales.Engine.Voices;
using LiveScales.Live.Dispatching;
using LiveScales.Live.Replying;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;

namespace LiveScales.Live.News;

/// <summary>Sends news of the tuning, the scale and the notes to those who have asked for it.</summary>
internal sealed class Subscriptions(PartState main, ReplySender replies, IClock clock)
{
    public const int MostSubscribers = 64;

    /// <summary>
    /// While a knob turns, news goes out this often. It always goes out where the knob comes to rest.
    /// </summary>
    private const double IntervalSeconds = 0.02;

    private static readonly Topic[] Topics = Enum.GetValues<Topic>();

    private readonly TuningNews[] lists = TuningNews.CreateAll();
    private readonly OscWriter writer = new(MessageLimits.SafeDatagramBytes);
    private readonly List<Lease> leases = new(MostSubscribers * Topics.Length);
    private long sentVersion;
    private double sentAt = double.NegativeInfinity;

    public void AddTo(HandlerTable handlers)
    {
        handlers.Add(SubscriptionAddresses.Subscribe, Subscribe);
        handlers.Add(SubscriptionAddresses.Unsubscribe, Unsubscribe);
    }

    public void Tick()
    {
        if (leases.Count > 0 && clock.Now >= sentAt + IntervalSeconds)
            SendChanges();
    }

    public void SendNote(NoteEvent note)
    {
        if (note.Kind is not (NoteEventKind.Started or NoteEventKind.Released))
            return;
        var velocity = note.Kind == NoteEventKind.Started ? note.Velocity : 0;
        foreach (var lease in leases)
        {
            if (!Covers(lease, Topic.Notes))
                continue;
            writer.Begin("/news/note").Int(note.Slot).Float((float)note.Hz).Int(velocity);
            replies.Send(writer, lease.Subscriber);
        }
    }

    private static bool Names(Request request, Topic topic) =>
        request[0] == (int)topic || request[1] == (int)topic || request[2] == (int)topic;

    private void Subscribe(Request request)
    {
        foreach (var topic in Topics)
        {
            if (Names(request, topic) && !TryAdd(request.Origin.Sender, topic))
                request.Fail($"there are already {MostSubscribers} subscribers");
        }
    }

    private void Unsubscribe(Request request)
    {
        foreach (var topic in Topics)
        {
            if (!request.Has(0) || Names(request, topic))
                Remove(request.Origin.Sender, topic);
        }
    }

    /// <summary>Starts or renews a subscription, and sends the present state, which makes up for lost news.</summary>
    private bool TryAdd(in OscPeer subscriber, Topic topic)
    {
        Remove(subscriber, topic);
        if (CountOtherSubscribers(subscriber) >= MostSubscribers)
            return false;
        SendChanges();
        leases.Add(new Lease(subscriber, topic, clock.Now + SubscriptionAddresses.LeaseSeconds));
        foreach (var list in lists)
        {
            if (list.Topic == topic)
                list.Send(writer, replies, subscriber);
        }
        return true;
    }

    /// <summary>Ends one subscription, and any that have lapsed.</summary>
    private void Remove(in OscPeer subscriber, Topic topic)
    {
        for (var index = leases.Count - 1; index >= 0; index--)
        {
            var lease = leases[index];
            if (lease.Until < clock.Now || (lease.Subscriber == subscriber && lease.Topic == topic))
                leases.RemoveAt(index);
        }
    }

    private int CountOtherSubscribers(in OscPeer subscriber)
    {
        var others = 0;
        for (var index = 0; index < leases.Count; index++)
        {
            // A subscriber with several topics is counted at its first lease.
            var first = 0;
            while (leases[first].Subscriber != leases[index].Subscriber)
                first++;
            if (first == index && leases[index].Subscriber != subscriber)
                others++;
        }
        return others;
    }

    private void SendChanges()
    {
        if (sentVersion == main.TuningVersion)
            return;
        sentVersion = main.TuningVersion;
        sentAt = clock.Now;
        foreach (var list in lists)
        {
            if (!list.Update(main.Tuning))
                continue;
            foreach (var lease in leases)
            {
                if (Covers(lease, list.Topic))
                    list.Send(writer, replies, lease.Subscriber);
            }
        }
    }

    private bool Covers(in Lease lease, Topic topic) => lease.Topic == topic && lease.Until >= clock.Now;

    private readonly record struct Lease(OscPeer Subscriber, Topic Topic, double Until);
}
