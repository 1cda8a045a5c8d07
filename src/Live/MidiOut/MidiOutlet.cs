using LiveScales.Engine.Keys;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;
using LiveScales.Midi;

namespace LiveScales.Live.MidiOut;

/// <summary>An outlet is one port of MIDI out: notes and commands go in, and bytes wait in its queue.</summary>
[AudioThread]
internal sealed class MidiOutlet : IMidiReceiver
{
    private readonly MidiParser parser = new(MidiOutQueue.LongestMessage);
    private readonly NoteAllocator allocator;

    /// <summary>Each part has here the settings that the instrument was last prepared for on its behalf.</summary>
    private readonly MidiOutSettings[] announced = new MidiOutSettings[PartSlots.Count];

    /// <summary>The instrument is still prepared for these parts.</summary>
    private PartSet announcedParts;

    private volatile bool isClosed;
    private volatile bool mustRestart;

    public MidiOutlet(int sampleRate, int voiceSlots) => allocator = new NoteAllocator(Queue, sampleRate, voiceSlots);

    public MidiOutQueue Queue { get; } = new();

    /// <summary>If a sender empties the queue on a thread of its own, the audio output's port gets nothing.</summary>
    public bool HasSender { get; set; }

    /// <summary>Ends every note with the next block, and begins no more. Any thread may call it.</summary>
    public void Close() => isClosed = true;

    /// <summary>Silences and prepares an instrument that may have missed something. Any thread may call it.</summary>
    public void Restart() => mustRestart = true;

    /// <summary>Begins a note, by the settings of some part.</summary>
    public void Start(in NoteEvent note, int part, MidiOutSettings settings)
    {
        if (isClosed)
            return;

        Queue.Frame = note.Frame;
        Announce(part, settings);
        allocator.Start(note, settings);
    }

    /// <summary>Retunes or ends a note.</summary>
    public void Follow(in NoteEvent note)
    {
        if (isClosed)
            return;

        Queue.Frame = note.Frame;
        allocator.Follow(note);
    }

    public void Send(ReadOnlySpan<byte> bytes, long frame)
    {
        if (isClosed)
            return;

        Queue.Frame = frame;
        parser.Feed(bytes, this);
    }

    /// <summary>
    /// Prepares the instrument for a part. Other parts' notes play on, unless it takes their channels.
    /// </summary>
    public void Configure(int part, MidiOutSettings settings, long frame)
    {
        if (isClosed)
            return;

        Queue.Frame = frame;
        announcedParts = announcedParts.Without(part);
        var isAlone = announcedParts.IsEmpty && part == PartSlots.Main;
        var ownChannels = announced[part].UsedChannels & ~ChannelsOfOtherParts();
        Silence(isAlone ? MidiOutQueue.EveryChannel : ownChannels | settings.UsedChannels);
        Announce(part, settings);
    }

    /// <summary>
    /// Forgets a part that has been removed. The instrument is left as it is, for the notes that ring on.
    /// </summary>
    public void ForgetPart(int part) => announcedParts = announcedParts.Without(part);

    public void EndAllNotes(long frame)
    {
        if (isClosed)
            return;

        Queue.Frame = frame;
        Silence(MidiOutQueue.EveryChannel);
    }

    /// <summary>
    /// Sends the MIDI of a block that has been rendered, and any that an earlier block had no room for.
    /// </summary>
    public void EndBlock(ITimedMidiOut? port, long start, int frames)
    {
        Queue.Frame = Math.Max(Queue.Frame, start);
        if (mustRestart && !Queue.IsFull)
        {
            mustRestart = false;
            announcedParts = PartSet.None;
            Queue.MarkEveryChannelUsed();
            Silence(MidiOutQueue.EveryChannel);
        }

        if (isClosed && Queue.HasUsedChannels)
            Silence(MidiOutQueue.EveryChannel);

        allocator.SendWaitingRetunings();
        Queue.Publish();
        if (!HasSender)
            Queue.Deliver(port, start, frames);
    }

    /// <summary>With no room for a release, everything is released: too much silence, but nothing stuck.</summary>
    void IMidiReceiver.Receive(ReadOnlySpan<byte> message)
    {
        if (!Queue.IsFull)
            Queue.Post(message);
        else if (message is [var status, var first, var second] && MidiStatus.CanEndNotes(status, first, second))
            Silence(MidiOutQueue.EveryChannel);
    }

    private void Silence(int channelMask)
    {
        Queue.Silence(channelMask);
        allocator.Reset(channelMask);
    }

    private int ChannelsOfOtherParts()
    {
        var channels = 0;
        foreach (var other in announcedParts)
            channels |= announced[other].UsedChannels;

        return channels;
    }

    /// <summary>Says whether undoing a mode would also undo what another part relies on.</summary>
    private bool IsShared(MidiOutSettings settings)
    {
        foreach (var other in announcedParts)
        {
            if (settings.Mode == MidiOutMode.Mts && announced[other].Mode == MidiOutMode.Mts)
                return true;
        }

        return (settings.UsedChannels & ChannelsOfOtherParts()) != 0;
    }

    /// <summary>
    /// Prepares the instrument for a part's mode. This is not done at the start, since a server that sends no notes
    /// should leave other instruments alone.
    /// </summary>
    private void Announce(int part, MidiOutSettings settings)
    {
        if (announcedParts.Has(part) || Queue.IsFull)
            return;

        if (announced[part] != settings && !IsShared(announced[part]))
            Queue.UndoAnnouncement(announced[part]);

        Queue.Announce(settings);
        allocator.NoteBendRange(settings);
        announced[part] = settings;
        announcedParts = announcedParts.With(part);
    }
}
