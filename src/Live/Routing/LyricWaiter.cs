using LiveScales.Live.Dispatching;
using LiveScales.Live.Lyrics;
using LiveScales.Live.Replying;
using LiveScales.Live.Scheduling;
using LiveScales.Live.Time;
using LiveScales.Live.Workers;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Lyrics;
using LiveScales.Protocol.Messages;

namespace LiveScales.Live.Routing;

/// <summary>
/// The waiter holds a message back until the worker has pronounced its lyric. Whatever the same sender sends meanwhile
/// waits behind it, so a release cannot overtake its note, and every message keeps its time tag. Other senders and a
/// panic never wait.
/// </summary>
internal sealed class LyricWaiter(Dispatcher dispatcher, LyricLookup lookup, ReplySender replies, IClock clock)
{
    /// <summary>A worker that takes longer than this is not waited for again until it has answered.</summary>
    public const double LongestWaitSeconds = 0.5;

    /// <summary>A server that has just started waits longer, since a late first word beats a lost one.</summary>
    private const double LongestFirstWaitSeconds = 3;

    private const int Chunks = 4096;

    private readonly LyricText lyric = new();
    private readonly MessageSchedule messages = new(Chunks);
    private readonly Queue<(long Key, double UntilSeconds)> waits = new(Chunks);
    private readonly Dictionary<OscPeer, int> countBySender = new(Chunks);

    /// <summary>Has the lyric of a message that is not yet due pronounced, so that it need not wait then.</summary>
    public void Prepare(OscMessage message) => Ask(message);

    /// <summary>Says whether the worker is still pronouncing a message's lyric.</summary>
    public bool IsAwaited(OscMessage message) => Ask(message) is { } entry && lookup.IsAwaited(entry.Answer.Key);

    /// <summary>Dispatches a message that is due, or keeps it if it must wait.</summary>
    public void Dispatch(OscMessage message, in Origin origin)
    {
        var entry = Ask(message);
        var key = entry?.Answer.Key ?? LyricText.NoKey;
        var mayWait = origin.IsFromClient && !message.Path.SequenceEqual("panic"u8);
        if (mayWait && (lookup.IsAwaited(key) || countBySender.ContainsKey(origin.Sender)))
        {
            if (TryKeep(message, origin, key))
                return;
            GiveUp();
            entry = Ask(message);
        }
        WarnAndDispatch(message, origin, entry);
    }

    /// <summary>Takes the payload of the worker's answer.</summary>
    public void ReceiveAnswer(ReadOnlySpan<byte> payload)
    {
        lookup.Receive(payload);
        DispatchReady();
    }

    /// <summary>Lets the waiting notes sound at once, so that those of a dead worker's scripts can be ended.</summary>
    public void ForgetWorker()
    {
        lookup.ForgetWorker();
        DispatchReady();
    }

    public void Tick()
    {
        DispatchReady();
        lookup.Tick();
    }

    /// <summary>Dispatches the messages that have their answers, or have waited long enough.</summary>
    private void DispatchReady()
    {
        while (waits.TryPeek(out var wait))
        {
            if (lookup.IsAwaited(wait.Key))
            {
                if (clock.Now < wait.UntilSeconds)
                    return;
                lookup.IsWorkerAnswering = false;
            }

            waits.Dequeue();
            var message = messages.Take(out var origin);
            countBySender[origin.Sender]--;
            if (countBySender[origin.Sender] == 0)
                countBySender.Remove(origin.Sender);
            WarnAndDispatch(message, origin, Ask(message));
        }
    }

    private CachedLyric? Ask(OscMessage message) =>
        LyricFinder.TryRead(message, lyric) ? lookup.Ask(lyric.Text, lyric.IsLine) : null;

    private bool TryKeep(OscMessage message, in Origin origin, long key)
    {
        if (!messages.TryAddInOrder(message.Bytes, origin))
            return false;
        waits.Enqueue((key, clock.Now + (lookup.HasEverAnswered ? LongestWaitSeconds : LongestFirstWaitSeconds)));
        countBySender[origin.Sender] = countBySender.GetValueOrDefault(origin.Sender) + 1;
        return true;
    }

    private void GiveUp()
    {
        lookup.IsWorkerAnswering = false;
        DispatchReady();
    }

    private void WarnAndDispatch(OscMessage message, in Origin origin, CachedLyric? entry)
    {
        // Timed notes come from patterns, which would draw the same warning at every turn.
        var hasDoubt = entry is { IsAnswered: false } or { Answer.Warning.IsEmpty: false };
        if (hasDoubt && (origin.IsImmediate || entry!.WarnedSender != origin.Sender))
            Warn(message, origin.Sender, entry!);
        dispatcher.Dispatch(message, origin);
    }

    private void Warn(OscMessage message, in OscPeer sender, CachedLyric entry)
    {
        entry.WarnedSender = sender;
        var address = MessageAddress.Of(message, stackalloc char[MessageLimits.LongestAddress]);
        if (ScsynthAddresses.Find(address, message) is { } command)
            address = command;

        if (entry.IsAnswered)
            replies.Warn(sender, address, entry.Answer.Warning.Text);
        else
            replies.Warn(sender, address, $"{lyric.Text:quoted} is sung on a vowel until the worker has pronounced it");
    }
}
