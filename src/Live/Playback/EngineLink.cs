using LiveScales.Engine;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Settings;
using LiveScales.Live.Callback;
using LiveScales.Live.Lyrics;
using LiveScales.Live.Time;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Playback;

/// <summary>The host's way to the engine: it stamps commands with their frame and posts them.</summary>
internal sealed class EngineLink
{
    public const string QueueIsFull = "the engine's queue is full; the message was dropped";

    private readonly InstrumentState state;
    private readonly IClock clock;
    private readonly RetunedKeyStore?[] retunedKeys = new RetunedKeyStore?[PartSlots.Count];
    private LyricSender lyricSender;
    private StateChangeSender changes;
    private long arrivals;

    public EngineLink(Synth synth, InstrumentState state, IClock clock)
    {
        this.state = state;
        this.clock = clock;
        // There is room for every voice to end at once, on top of a full queue of notes.
        Notes = new NoteFeed(4 * (synth.VoiceLimit + CommandQueue.Capacity));
        Synth = synth;
        Synth.Listener = Notes;
        lyricSender = new LyricSender(Lyrics, synth.Commands);
        changes = new StateChangeSender(state, synth.Commands, lyricSender);
        state.Parts.OutputChannels = synth.Channels;
    }

    public Synth Synth { get; private set; }

    /// <summary>Tells of notes that have begun and ended.</summary>
    public NoteFeed Notes { get; }

    /// <summary>The sounds of the lyrics that notes and parts are given are taken from here.</summary>
    public LyricCache Lyrics { get; } = new();

    /// <summary>Whether the queue would take one more ordinary command, after the changes that are waiting.</summary>
    public bool HasRoom => HasRoomFor(1);

    /// <summary>Whether the queue would take a whole tuning dump, which is a command for each key.</summary>
    public bool HasRoomForDump => HasRoomFor(PitchMap.KeyCount);

    /// <summary>
    /// Numbers the messages as they reach the server, so that a panic or release knows what came first.
    /// </summary>
    public long NextArrival()
    {
        arrivals++;
        return arrivals;
    }

    public long FrameOf(in Origin origin) => origin.IsImmediate ? 0 : clock.FrameAt(origin.Seconds);

    /// <summary>Checks that a request's commands will all fit, and fails it if not.</summary>
    public bool HasRoomFor(int commands, Request request)
    {
        if (!HasRoomFor(commands))
            return request.Fail(QueueIsFull);
        return true;
    }

    /// <summary>Tells the engine that a request will bring this command when it is due, unless it has failed.</summary>
    public void PostPreview(in Command command, Request request)
    {
        if (!request.HasFailed)
            TryPost(command.AsPreviewOf(request.Frame).At(0, request.Origin.Arrival));
    }

    /// <summary>
    /// Posts a command that has its frame already. The changes that are waiting go first, or a note would sound with
    /// the tuning and defaults from before them.
    /// </summary>
    /// <returns>False if the queue is full, which never refuses a release.</returns>
    public bool TryPost(in Command command)
    {
        var hasLyric = LyricSender.HasLyric(command);
        if (!command.EndsNotes && !HasRoomFor(hasLyric ? 2 : 1))
            return false;
        changes.Retry();
        return hasLyric ? lyricSender.TryPostWithLyric(command) : Synth.Commands.TryPost(command);
    }

    /// <summary>Posts a command for a request's moment, or fails the request.</summary>
    public void Post(in Command command, Request request)
    {
        if (!TryPost(command.At(request.Frame, request.Origin.Arrival)))
            request.Fail(QueueIsFull);
    }

    /// <summary>Reads a part's meter to four decimals, so that it rests at 0 soon after the sound ends.</summary>
    public double ReadMeter(int slot)
    {
        var peak = Synth.PeakOfPart(slot);
        return float.IsFinite(peak) ? Math.Round(peak, 4) : 0;
    }

    /// <summary>Keeps what SysEx has done to a key of a part, for the next engine.</summary>
    public void RecordRetunedKey(PartState part, KeyRetuning retuning) => RetunedKeysOf(part).Record(retuning);

    /// <summary>Forgets those keys if a port was the last to retune one, and says whether there were any.</summary>
    public bool TryForgetRetunedKeys(PartState part, int port) =>
        part.Tuner.HasOwnSteps && retunedKeys[part.Slot]?.TryForget(port) == true;

    /// <summary>Posts all that has changed in the state, to take effect at one frame.</summary>
    public void SendStateChanges(long frame)
    {
        InheritRetunedKeys();
        changes.Send(frame);
    }

    /// <summary>Hands the engine everything that has been posted so far, in one step.</summary>
    public void Publish()
    {
        changes.Retry();
        Synth.Commands.Publish();
    }

    /// <summary>Moves to a new engine that nothing is rendering yet, and gives it the whole state.</summary>
    public void MoveTo(Synth synth)
    {
        var stopped = Synth;
        Synth = synth;
        Synth.Listener = Notes;
        lyricSender = new LyricSender(Lyrics, synth.Commands);
        changes = new StateChangeSender(state, synth.Commands, lyricSender);
        state.MarkAllChanged();
        Publish();
        synth.Drain();
        foreach (var part in state.Parts)
        {
            retunedKeys[part.Slot]?.PostAll(synth.Commands);
            Publish();
            synth.Drain();
        }

        synth.CopyPortTuningsFrom(stopped);
    }

    private RetunedKeyStore RetunedKeysOf(PartState part)
    {
        retunedKeys[part.Slot] ??= new RetunedKeyStore(part);
        return retunedKeys[part.Slot]!;
    }

    /// <summary>A part that has just stopped following <c>main</c> keeps the keys that SysEx retuned there.</summary>
    private void InheritRetunedKeys()
    {
        var ofMain = retunedKeys[PartSlots.Main];
        foreach (var slot in state.Changes.ChangedParts.Without(PartSlots.Main))
        {
            var part = state.Parts[slot]!;
            var hasStopped = part.Tuner.HasOwnSteps && part.Changes.Settings.Has(PartSettingGroups.FollowsTuning);
            if (hasStopped && (ofMain is not null || retunedKeys[slot] is not null))
                RetunedKeysOf(part).CopyFrom(ofMain);
        }
    }

    private bool HasRoomFor(int commands) => Synth.Commands.HasRoomFor(changes.CountWaitingCommands() + commands);
}
