using LiveScales.Engine.Voices;
using LiveScales.Host.Control;
using LiveScales.Osc;

namespace LiveScales.Host.Clients;

internal enum Topic
{
    Tuning,
    Scale,
    Notes,
}

/// <summary>
/// Who is told of changes. UDP never says that a client has gone, so a subscription lapses unless it is repeated.
/// Used under the router's lock.
/// </summary>
internal sealed class Subscriptions
{
    public const int MostSubscribers = 64;
    public const double LeaseSeconds = 60;

    /// <summary>A tuning on a knob is told this often, and always where it comes to rest.</summary>
    private const double IntervalSeconds = 0.02;

    private static readonly int TopicCount = Enum.GetValues<Topic>().Length;

    private readonly Session session;
    private readonly TuningNews[] news = TuningNews.All();
    private readonly OscWriter writer = new(Replies.SafeDatagramBytes);
    private readonly List<Lease> leases = new(MostSubscribers * TopicCount);
    private long toldVersion;
    private double toldAt = double.NegativeInfinity;

    public Subscriptions(Session session)
    {
        this.session = session;
        session.Notes.Heard += TellOfNote;
    }

    /// <summary>
    /// Starts or renews a subscription, and sends the present state, which makes up for any lost news.
    /// </summary>
    /// <returns>False if there are too many subscribers.</returns>
    public bool Add(in OscPeer subscriber, Topic topic)
    {
        Remove(subscriber, topic);
        if (!HasRoomFor(subscriber))
            return false;
        TellOfChanges();
        leases.Add(new Lease(subscriber, topic, session.Clock.Now + LeaseSeconds));
        foreach (var item in news)
        {
            if (item.Topic == topic)
                item.Send(writer, session.Replies, subscriber);
        }
        return true;
    }

    public void Remove(in OscPeer subscriber, Topic topic)
    {
        for (var index = leases.Count - 1; index >= 0; index--)
        {
            var lease = leases[index];
            if (lease.Until < session.Clock.Now || (lease.Subscriber == subscriber && lease.Topic == topic))
                leases.RemoveAt(index);
        }
    }

    public void Tick()
    {
        if (leases.Count > 0 && session.Clock.Now >= toldAt + IntervalSeconds)
            TellOfChanges();
    }

    private bool HasRoomFor(in OscPeer subscriber)
    {
        var others = 0;
        for (var index = 0; index < leases.Count; index++)
        {
            var first = 0;
            while (leases[first].Subscriber != leases[index].Subscriber)
                first++;
            others += first == index && leases[index].Subscriber != subscriber ? 1 : 0;
        }
        return others < MostSubscribers;
    }

    private void TellOfChanges()
    {
        if (toldVersion == session.Tuning.Version)
            return;
        toldVersion = session.Tuning.Version;
        toldAt = session.Clock.Now;
        foreach (var item in news)
        {
            if (!item.Update(session.Tuning))
                continue;
            foreach (var lease in leases)
            {
                if (Covers(lease, item.Topic))
                    item.Send(writer, session.Replies, lease.Subscriber);
            }
        }
    }

    private void TellOfNote(NoteEvent note)
    {
        if (note.Kind is not (NoteEventKind.Started or NoteEventKind.Released))
            return;
        foreach (var lease in leases)
        {
            if (!Covers(lease, Topic.Notes))
                continue;
            var velocity = note.Kind == NoteEventKind.Started ? note.Velocity : 0;
            writer.Begin("/news/note").Int(note.Slot).Float((float)note.Hz).Int(velocity);
            session.Replies.Send(writer.Finish(), lease.Subscriber);
        }
    }

    private bool Covers(in Lease lease, Topic topic) => lease.Topic == topic && lease.Until >= session.Clock.Now;

    private readonly record struct Lease(OscPeer Subscriber, Topic Topic, double Until);
}
