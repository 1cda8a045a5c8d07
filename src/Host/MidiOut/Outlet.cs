using LiveScales.Engine;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;
using LiveScales.Midi;

namespace LiveScales.Host.MidiOut;

/// <summary>MIDI out, as the engine sees it: notes and commands go in, and bytes wait in its outbox.</summary>
[AudioThread]
internal sealed class Outlet : IMidiOutlet, IMidiReceiver
{
    private readonly MidiParser parser = new(Outbox.LongestMessage);
    private readonly Retuner retuner;
    private MidiOutSettings setup = new EngineSettings().MidiOut;
    private MidiOutSettings announced;
    private bool isAnnounced;
    private volatile bool isClosed;
    private volatile bool mustRestart;

    /// <summary>Plugs itself into the engine.</summary>
    public Outlet(Synth synth)
    {
        retuner = new Retuner(Outbox, synth.SampleRate, synth.VoiceSlots);
        retuner.Reset(setup);
        synth.MidiOut = this;
    }

    public Outbox Outbox { get; } = new();

    /// <summary>A thread of its own empties the outbox, so the audio output's port gets nothing.</summary>
    public bool HasSender { get; set; }

    /// <summary>From any thread: ends every note with the next block, and begins no more.</summary>
    public void Close() => isClosed = true;

    /// <summary>From any thread: the instrument may have missed something, so it is silenced and prepared.</summary>
    public void Restart() => mustRestart = true;

    public void Notice(in NoteEvent note)
    {
        if (isClosed)
            return;
        Outbox.Frame = note.Frame;
        if (note.Kind is NoteEventKind.Started or NoteEventKind.Retuned)
            Announce();
        retuner.Notice(note);
    }

    public void Send(ReadOnlySpan<byte> bytes, long frame)
    {
        if (isClosed)
            return;
        Outbox.Frame = frame;
        parser.Feed(bytes, this);
    }

    public void Configure(MidiOutSettings settings, long frame)
    {
        if (isClosed)
            return;
        Outbox.Frame = frame;
        setup = settings;
        isAnnounced = false;
        Silence();
        Announce();
    }

    public void EndAllNotes(long frame)
    {
        if (isClosed)
            return;
        Outbox.Frame = frame;
        Silence();
    }

    /// <summary>After a block has been rendered: sends its MIDI, and any that an earlier one had no room for.</summary>
    public void EndBlock(ITimedMidiOut? port, long start, int frames)
    {
        Outbox.Frame = Math.Max(Outbox.Frame, start);
        if (mustRestart && !Outbox.IsFull)
        {
            mustRestart = false;
            isAnnounced = false;
            Silence(everyChannel: true);
        }
        if (isClosed)
            Silence();
        retuner.CatchUp();
        Outbox.Publish();
        if (!HasSender)
            Outbox.Deliver(port, start, frames);
    }

    /// <summary>With no room for a release, everything is released: too much silence, but nothing stuck.</summary>
    void IMidiReceiver.Receive(ReadOnlySpan<byte> message)
    {
        if (!Outbox.IsFull)
            Outbox.Post(message);
        else if (message is [var status, var first, var second] && MidiStatus.CanEndNotes(status, first, second))
            Silence();
    }

    private void Silence(bool everyChannel = false)
    {
        Outbox.Silence(everyChannel);
        retuner.Reset(setup);
    }

    /// <summary>Not at the start, since a server that sends no notes should leave other instruments alone.</summary>
    private void Announce()
    {
        if (isAnnounced || Outbox.IsFull)
            return;
        if (announced != setup)
            Outbox.Withdraw(announced);
        Outbox.Announce(setup);
        announced = setup;
        isAnnounced = true;
    }
}
