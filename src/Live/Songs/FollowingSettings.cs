using LiveScales.Live.Dispatching;
using LiveScales.Live.Scheduling;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.Songs;

/// <summary>
/// Keeps the settings that a sender sends right behind a recall at the bar, since they are meant for the new song.
/// What comes later, such as a fader that is moved during the last bar, is meant for the old one.
/// </summary>
internal sealed class FollowingSettings(Dispatcher dispatcher, IClock clock)
{
    private const double WindowSeconds = 0.1;
    private const int Chunks = 1024;

    private readonly MessageSchedule messages = new(Chunks);
    private OscPeer sender;
    private double windowEndSeconds = double.NegativeInfinity;

    /// <summary>Begins to keep what follows a recall. A pedal has nothing to follow it.</summary>
    public void Begin(in Origin recall)
    {
        sender = recall.Sender;
        if (sender != Origin.Local.Sender)
            windowEndSeconds = SecondsOf(recall) + WindowSeconds;
    }

    /// <returns>Whether the message follows the recall, and has been kept.</returns>
    public bool TryAdd(ControlAddress address, OscMessage message, in Origin origin)
    {
        var isSetting = address.ChangesState && !address.BelongsToRoom && !address.ConcernsWholeState;
        if (!isSetting || SecondsOf(origin) > windowEndSeconds || !origin.IsFromClient || !IsSameSender(origin.Sender))
            return false;

        // A pattern of addresses comes here once for each match, and would be matched afresh each time.
        var sentTo = MessageAddress.Of(message, stackalloc char[MessageLimits.LongestAddress]);
        return AddressBook.Find(sentTo) == address && messages.TryAddInOrder(message.Bytes, origin);
    }

    public void DispatchAt(double seconds)
    {
        windowEndSeconds = double.NegativeInfinity;
        while (messages.Count > 0)
        {
            var message = messages.Take(out var origin);
            dispatcher.Dispatch(message, origin with { Seconds = seconds });
        }
    }

    public void Clear()
    {
        windowEndSeconds = double.NegativeInfinity;
        messages.Clear();
    }

    private static bool IsLineOfCueFile(in OscPeer peer) => peer is { Route: Routes.Local, Port: > 0 };

    private bool IsSameSender(in OscPeer other) =>
        other == sender || (IsLineOfCueFile(other) && IsLineOfCueFile(sender));

    private double SecondsOf(in Origin origin) => origin.IsImmediate ? clock.Now : origin.Seconds;
}
