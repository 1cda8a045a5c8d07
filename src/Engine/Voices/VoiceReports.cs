using LiveScales.Engine.Models;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>This tells the listener and MIDI out what happens to one voice's note, if that voice leads it.</summary>
[AudioThread]
internal sealed class VoiceReports(Voice voice, VoiceContext context)
{
    /// <summary>This is false for a voice that has begun early, unless its note has come.</summary>
    private bool isNote;

    private bool reachesMidiOut;

    /// <summary>Says that <see cref="Announce"/> has been called for this note.</summary>
    public bool IsAnnounced { get; private set; }

    private bool SpeaksForNote => voice.UnisonMember.Leads && isNote;

    /// <summary>Begins to report on the note that the voice has just been given, whose pitch is set.</summary>
    public void Start()
    {
        var routing = (MidiRouting)voice.Settings[CommonParameters.MidiOut];
        isNote = voice.Phase != VoicePhase.Early;
        reachesMidiOut = routing != MidiRouting.VoiceOnly && !voice.Part.IsSilenced;
        IsAnnounced = false;
        NotifyMidiOut(NoteEventKind.Started);
    }

    /// <summary>
    /// Tells the listener that the note has begun, unless it has been told. This waits until the note's chord has been
    /// tuned, so that it gives the pitch that is heard.
    /// </summary>
    public void Announce()
    {
        if (!IsAnnounced && SpeaksForNote)
            context.Listener?.Notice(EventOf(NoteEventKind.Started));
        IsAnnounced = true;
    }

    /// <summary>Tells MIDI out of a new pitch, if another instrument is holding the note.</summary>
    public void NotifyRetuned()
    {
        if (voice.Phase == VoicePhase.Held)
            NotifyMidiOut(NoteEventKind.Retuned);
    }

    /// <summary>Tells the listener and MIDI out of the note's release, its end, or its start after a release.</summary>
    public void Notify(NoteEventKind kind)
    {
        Announce();
        if (SpeaksForNote)
            context.Listener?.Notice(EventOf(kind));
        NotifyMidiOut(kind);
    }

    private void NotifyMidiOut(NoteEventKind kind)
    {
        if (reachesMidiOut && SpeaksForNote)
            context.MidiOut?.Notice(EventOf(kind));
    }

    private NoteEvent EventOf(NoteEventKind kind)
    {
        var velocity = (int)voice.Settings[CommonParameters.Velocity];
        return new(kind, voice.Now, voice.Slot, voice.NoteId, voice.Hz, velocity, reachesMidiOut, voice.Part.Slot);
    }
}
