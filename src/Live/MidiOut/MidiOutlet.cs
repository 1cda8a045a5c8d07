using LiveScales.Engine;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;
using LiveScales.Midi;

namespace LiveScales.Live.MidiOut;

/// <summary>
/// The outlet is MIDI out as the engine sees it: notes and commands go in, and bytes wait in its queue.
/// </summary>
[AudioThread]
internal sealed class MidiOutlet : IMidiOutlet, IMidiReceiver
{
    private readonly MidiParser parser = new(MidiOutQueue.LongestMessage);
    private readonly NoteAllocator allocator;
    private MidiOutSettings settings = new PartSettings().MidiOut;
    private MidiOutSettings announced;
    private bool isAnnounced;
    private volatile bool isClosed;
    private volatile bool mustRestart;

    /// <summary>Makes an outlet, and connects it to the engine.</summary>
    public MidiOutlet(Synth synth)
    {
        allocator = new NoteAllocator(Queue, synth.SampleRate, synth.VoiceSlots);
        allocator.Reset(settings);
        synth.MidiOut = this;
    }

    public MidiOutQueue Queue { get; } = new();

    /// <summary>If a sender empties the queue on a thread of its own, the audio output's port gets nothing.</summary>
    public bool HasSender { get; set; }

    /// <summary>Ends every note with the next block, and begins no more. Any thread may call it.</summary>
    public void Close() => isClosed = true;

    /// <summary>Silences and prepares an instrument that may have missed something. Any thread may call it.</summary>
    public void Restart() => mustRestart = true;

    public void Notice(in NoteEvent note)
    {
        if (isClosed)
            return;
        Queue.Frame = note.Frame;
        if (note.Kind is NoteEventKind.Started or NoteEventKind.Retuned)
            Announce();
        allocator.Notice(note);
    }

    public void Send(ReadOnlySpan<byte> bytes, long frame)
    {
        if (isClosed)
            return;
        Queue.Frame = frame;
        parser.Feed(bytes, this);
    }

    public void Configure(int part, MidiOutSettings settings, long frame)
    {
        if (isClosed)
            return;
        Queue.Frame = frame;
        this.settings = settings;
        isAnnounced = false;
        Silence();
        Announce();
    }

    public void RemovePart(int part, long frame)
    {
    }

    public void EndAllNotes(long frame)
    {
        if (isClosed)
            return;
        Queue.Frame = frame;
        Silence();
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
            isAnnounced = false;
            Silence(everyChannel: true);
        }
        if (isClosed)
            Silence();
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
            Silence();
    }

    private void Silence(bool everyChannel = false)
    {
        Queue.Silence(everyChannel);
        allocator.Reset(settings);
    }

    /// <summary>
    /// Prepares the instrument for the mode. This is not done at the start, since a server that sends no notes should
    /// leave other instruments alone.
    /// </summary>
    private void Announce()
    {
        if (isAnnounced || Queue.IsFull)
            return;
        if (announced != settings)
            Queue.UndoAnnouncement(announced);
        Queue.Announce(settings);
        announced = settings;
        isAnnounced = true;
    }
}
