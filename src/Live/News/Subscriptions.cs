using LiveScales.Engine.Voices;
using LiveScales.Live.Dispatching;
using LiveScales.Live.Playback;
using LiveScales.Live.Replying;
using LiveScales.Live.Time;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;

namespace LiveScales.Live.News;

/// <summary>Takes subscriptions, and decides when their news goes out.</summary>
internal sealed class Subscriptions
{
    /// <summary>While a knob turns, news goes out this often, and always where the knob comes to rest.</summary>
    private const double ChangeIntervalSeconds = 0.02;

    /// <summary>A meter falls by less than 2 dB in this time, so no peak is missed by more.</summary>
    private const double MeterIntervalSeconds = 0.05;

    private static readonly Topic[] Topics = Enum.GetValues<Topic>();

    private readonly PartTable parts;
    private readonly IClock clock;
    private readonly LeaseTable leases;
    private readonly NewsSender sender;
    private readonly TuningReporter tunings;
    private readonly MixReporter mixes;
    private readonly MeterReporter meters;
    private readonly NoteReporter notes;
    private readonly SongReporter songs;
    private long sentEdits = -1;
    private double changesSentAt = double.NegativeInfinity;
    private double pitchesSentAt = double.NegativeInfinity;
    private double metersSentAt = double.NegativeInfinity;

    public Subscriptions(PartTable parts, SetList setList, EngineLink engine, ReplySender replies, IClock clock)
    {
        this.parts = parts;
        this.clock = clock;
        leases = new LeaseTable(clock);
        sender = new NewsSender(replies);
        tunings = new TuningReporter(leases, sender);
        mixes = new MixReporter(parts, leases, sender);
        meters = new MeterReporter(parts, engine, leases, sender);
        notes = new NoteReporter(parts, engine, leases, sender);
        songs = new SongReporter(setList, leases, sender);
    }

    public void AddTo(HandlerTable handlers)
    {
        handlers.Add(SubscriptionAddresses.Subscribe, Subscribe);
        handlers.Add(SubscriptionAddresses.Unsubscribe, Unsubscribe);
    }

    public void Tick()
    {
        if (leases.All.IsEmpty)
            return;

        if (clock.Now >= changesSentAt + ChangeIntervalSeconds)
            SendChanges();

        SendPitchesIfDue();
        SendMetersIfDue();
    }

    public void SendNote(NoteEvent note) => notes.Send(note);

    private static bool Names(Request request, Topic topic)
    {
        for (var argument = 0; argument < Topics.Length; argument++)
        {
            if (request[argument] == (int)topic)
                return true;
        }

        return false;
    }

    /// <summary>Starts or renews a subscription, and sends the present state, which makes up for lost news.</summary>
    private void Subscribe(Request request)
    {
        // A controller's message may have waited for a load that has removed its part.
        if (parts[request.Part] is not { } part)
            return;

        SendChanges();
        SendMetersIfDue();
        if (leases.FindOrAdd(request, PrefixOf(request)) is not { } lease)
            return;

        lease.Part = part;
        foreach (var topic in Topics)
        {
            if (!Names(request, topic))
                continue;

            SendPresent(lease, part, topic);
            lease.Renew(topic);
        }
    }

    private void Unsubscribe(Request request)
    {
        var partName = PrefixOf(request);
        var namesTopics = request.Has(0);
        var endsEverything = partName is null && !namesTopics;
        foreach (var lease in leases.All)
        {
            if (lease.Subscriber != request.Origin.Sender || !(endsEverything || lease.IsFor(partName)))
                continue;

            foreach (var topic in Topics)
            {
                if (!namesTopics || Names(request, topic))
                    lease.End(topic);
            }
        }
    }

    private string? PrefixOf(Request request) => request.Origin.Part is { } slot ? parts.NameOf(slot) : null;

    private void SendPresent(Lease lease, PartState part, Topic topic)
    {
        if (topic is Topic.Tuning or Topic.Scale)
            tunings.SendPresent(lease, part, topic);
        else if (topic == Topic.Parts)
            mixes.SendPresent(lease, part);
        else if (topic == Topic.Meters)
            meters.SendLastReading(lease, part);
        else if (topic == Topic.Song)
            songs.SendPresent(lease);
    }

    private void SendPitchesIfDue()
    {
        if (clock.Now < pitchesSentAt + ChangeIntervalSeconds)
            return;

        pitchesSentAt = clock.Now;
        notes.SendPitchChanges();
    }

    private void SendMetersIfDue()
    {
        if (clock.Now < metersSentAt + MeterIntervalSeconds)
            return;

        metersSentAt = clock.Now;
        leases.RemoveLapsed();
        meters.SendChanges();
    }

    private void SendChanges()
    {
        songs.SendChanges();
        var edits = parts.Edits.Tunings + parts.Edits.Others;
        if (sentEdits == edits)
            return;

        sentEdits = edits;
        changesSentAt = clock.Now;
        leases.RemoveLapsed();
        SendRemovals();
        tunings.SendChanges();
        mixes.SendChanges();
        SendReturns();
    }

    /// <summary>Tells of each part that has gone. Its slot may already be another's.</summary>
    private void SendRemovals()
    {
        foreach (var lease in leases.All)
        {
            if (lease is not { HasPrefix: true, Part: { } part })
                continue;

            if (parts.Filled.Has(part.Slot) && lease.IsFor(part.Name))
                continue;

            lease.Part = null;
            sender.Begin(lease.PartName, "/news/removed");
            sender.Send(lease);
        }
    }

    /// <summary>Sends the whole state of each part that has come back, as to a new subscriber.</summary>
    private void SendReturns()
    {
        foreach (var lease in leases.All)
        {
            if (lease.Part is not null || parts.Find(lease.PartName) is not { } part)
                continue;

            foreach (var topic in Topics)
            {
                if (lease.Covers(topic))
                    SendPresent(lease, part, topic);
            }

            lease.Part = part;
        }
    }
}
