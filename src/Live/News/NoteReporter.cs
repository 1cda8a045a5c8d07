using LiveScales.Engine.Voices;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Text;

namespace LiveScales.Live.News;

/// <summary>Sends the news of the topic <c>notes</c>.</summary>
internal sealed class NoteReporter(PartTable parts, LeaseTable leases, NewsSender sender)
{
    private const int UsualNotes = 1024;

    /// <summary>A note can outlive its part, whose slot may go to another name before the note is released.</summary>
    private string[] partNamesByNoteSlot = new string[UsualNotes];

    public void Send(NoteEvent note)
    {
        if (note.Kind is not (NoteEventKind.Started or NoteEventKind.Released))
            return;

        Growth.EnsureLength(ref partNamesByNoteSlot, note.Slot + 1);
        if (note.Kind == NoteEventKind.Started)
            partNamesByNoteSlot[note.Slot] = parts.NameOf(note.Part);

        var partName = partNamesByNoteSlot[note.Slot];
        var velocity = note.Kind == NoteEventKind.Started ? note.Velocity : 0;
        foreach (var lease in leases.All)
        {
            var isOfPart = lease.HasPrefix ? lease.IsFor(partName) : partName == PartTable.MainName;
            if (!isOfPart || !lease.Covers(Topic.Notes))
                continue;

            sender.Begin(lease.PartName, "/news/note").Int(note.Slot).Float((float)note.Hz).Int(velocity);
            sender.Send(lease);
        }
    }
}
