using LiveScales.Live.Scheduling;
using LiveScales.Live.Workers;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.Dispatching;

/// <summary>Keeps the messages that must not overtake a change of tuning or state that the worker is making.</summary>
internal sealed class WaitingMessages(JobTracker jobs)
{
    public const string TooMany = "too many messages are waiting for a change of tuning";

    private const int Chunks = 4096;

    private readonly MessageSchedule messages = new(Chunks);

    /// <summary>
    /// The address that each message is for, or null for a query. A pattern waits once for each of its matches, and
    /// matching it afresh would play its notes again, and load its tuning for ever.
    /// </summary>
    private readonly Queue<ControlAddress?> addresses = new(Chunks);

    /// <summary>Who asked for a state or a song, until all that waited for it has been let through.</summary>
    private OscPeer? stateLoader;

    /// <summary>Says whether the first message may now be taken.</summary>
    public bool CheckForReady()
    {
        if (addresses.TryPeek(out var first))
            AwaitSoundsFor(first);

        return messages.Count > 0 && !jobs.IsChangingTuning;
    }

    /// <summary>
    /// A song that is saved must have the sounds that were asked for before it, so it waits for them.
    /// </summary>
    public void AwaitSoundsFor(ControlAddress? address)
    {
        if (address == SongAddresses.Save)
            jobs.HoldUpForSounds();
    }

    public void NoteStateLoad(in OscPeer sender) => stateLoader = sender;

    /// <summary>Goes back to holding up only what concerns the tuning, if the worker has finished.</summary>
    public void ForgetFinishedLoad()
    {
        if (!jobs.IsChangingTuning)
            stateLoader = null;
    }

    /// <summary>
    /// Says whether a message must wait. Queries and messages about the tuning wait for any change. A state or a song
    /// also holds up every setting, and the notes of whoever asked for it. Other players' notes and a panic never wait.
    /// </summary>
    /// <param name="address">The message's address, or null for a query that the worker answers.</param>
    /// <param name="origin">Where it came from.</param>
    public bool MustWait(ControlAddress? address, in Origin origin)
    {
        if (!jobs.IsChangingTuning || !origin.IsFromClient)
            return false;
        if (address is null || address.ConcernsTuning)
            return true;
        if (stateLoader is null || address == NoteAddresses.Panic || MessageAddress.IsQuery(address.Address))
            return false;
        return address.ChangesState || origin.Sender == stateLoader;
    }

    public bool TryAdd(ControlAddress? address, OscMessage message, in Origin origin)
    {
        if (!messages.TryAddInOrder(message.Bytes, origin))
            return false;
        addresses.Enqueue(address);
        if (address is { ConcernsWholeState: true })
            NoteStateLoad(origin.Sender);

        return true;
    }

    public OscMessage Take(out ControlAddress? address, out Origin origin)
    {
        address = addresses.Dequeue();
        return messages.Take(out origin);
    }
}
