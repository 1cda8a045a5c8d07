using LiveScales.Engine.Models;
using LiveScales.Engine.Voices;
using LiveScales.Live.Playback;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Text;

namespace LiveScales.Live.News;

/// <summary>Sends the news of the topic <c>notes</c>.</summary>
internal sealed class NoteReporter(PartTable parts, EngineLink engine, LeaseTable leases, NewsSender sender)
{
    private const int UsualNotes = 1024;

    private ReportedNote[] notesBySlot = new ReportedNote[UsualNotes];

    public void Send(NoteEvent note)
    {
        if (note.Kind is not (NoteEventKind.Started or NoteEventKind.Released))
            return;

        var hasStarted = note.Kind == NoteEventKind.Started;
        Growth.EnsureLength(ref notesBySlot, note.Slot + 1);
        ref var reported = ref notesBySlot[note.Slot];
        if (hasStarted)
            reported = new ReportedNote(parts.NameOf(note.Part), note.Frame, (float)note.Hz);
        else
            reported.IsReleased = true;

        foreach (var lease in leases.All)
        {
            if (!Wants(lease, reported))
                continue;

            var velocity = hasStarted ? note.Velocity : 0;
            sender.Begin(lease.PartName, "/news/note").Int(note.Slot).Float((float)note.Hz).Int(velocity);
            sender.Send(lease);
        }
    }

    /// <summary>
    /// Tells of each held note that has a new pitch. The voices are looked at, because an event for every bend of every
    /// note could fill the queue, and crowd out the ends of notes.
    /// </summary>
    public void SendPitchChanges()
    {
        foreach (var voice in engine.Synth.Sounding)
        {
            var hz = (float)voice.Hz;
            if (voice.Slot >= notesBySlot.Length || voice.Phase != VoicePhase.Held)
                continue;

            // The voice may have begun a note of which there has been no news yet.
            ref var reported = ref notesBySlot[voice.Slot];
            var isReported = reported is { PartName: not null, IsReleased: false }
                && reported.StartFrame == voice.NoteFrame;
            if (!isReported || reported.Hz == hz)
                continue;

            reported.Hz = hz;
            foreach (var lease in leases.All)
            {
                if (!Wants(lease, reported))
                    continue;

                sender.Begin(lease.PartName, "/news/pitch").Int(voice.Slot).Float(hz);
                sender.Send(lease);
            }
        }
    }

    private static bool Wants(Lease lease, in ReportedNote note)
    {
        var isOfPart = lease.HasPrefix ? lease.IsFor(note.PartName) : note.PartName == PartTable.MainName;
        return isOfPart && lease.Covers(Topic.Notes);
    }

    /// <summary>This is what subscribers have been told of the note in one slot.</summary>
    /// <param name="PartName">A note can outlive its part, whose slot may go to another name meanwhile.</param>
    /// <param name="StartFrame">When the note began, which tells it from a later one in the slot.</param>
    /// <param name="Hz">The last pitch that was told.</param>
    /// <param name="IsReleased">Whether its release has been told.</param>
    private record struct ReportedNote(string? PartName, long StartFrame, float Hz, bool IsReleased = false);
}
