using LiveScales.Engine.Commands;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Settings;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Playback;

/// <summary>Tells an engine which parts have come and gone, and what has changed in each.</summary>
internal sealed class PartChangeSender(PartTable parts, CommandQueue queue, LyricSender lyrics)
{
    private readonly PitchMapSender maps = new(parts, queue);
    private readonly StateChanges changes = parts.Changes;

    /// <summary>Notes the frame at which the tunings that have just changed are to take effect.</summary>
    public void NoteMoment(long frame)
    {
        foreach (var slot in changes.ChangedParts)
            maps.NoteMoment(parts[slot]!, frame);
    }

    /// <summary>Counts the commands that the changes which are still marked will take, at most.</summary>
    public int CountWaitingCommands()
    {
        const int MostForAPart = 4;
        var count = changes.RemovedParts.Count + changes.AddedParts.Count + MostForAPart * changes.ChangedParts.Count;
        return changes.RenewsParts ? count + 1 : count;
    }

    /// <summary>Posts the renewal, removals and additions, which must come before all other changes.</summary>
    public void PostComingsAndGoings(long frame)
    {
        if (changes.RenewsParts)
            queue.TryPost(Command.RenewParts().At(frame));

        foreach (var slot in changes.RemovedParts)
            queue.TryPost(Command.RemovePart(slot, changes.ReleasedParts.Has(slot)).At(frame));

        foreach (var slot in changes.AddedParts)
        {
            queue.TryPost(Command.AddPart(slot, SeedOf(parts.NameOf(slot))).At(frame));
            maps.NoteNewPart(slot);
        }

        changes.RenewsParts = false;
        changes.RemovedParts = PartSet.None;
        changes.ReleasedParts = PartSet.None;
        changes.AddedParts = PartSet.None;
    }

    /// <summary>Posts each part's tuning, settings and defaults.</summary>
    public void PostChanges(long frame)
    {
        foreach (var slot in changes.ChangedParts)
        {
            var part = parts[slot]!;
            var marks = part.Changes;
            if (marks.Tuning)
                maps.Post(part);

            if (marks.Settings != PartSettingGroups.None)
                queue.TryPost(Command.ChangePart(slot, part.Settings, marks.Settings).At(frame));

            if (!marks.NoteDefaults.IsEmpty)
                queue.TryPost(Command.SetDefaults(marks.NoteDefaults, slot).At(frame));
            if (marks.Lyrics)
                lyrics.PostLine(part, frame);

            marks.Settings = PartSettingGroups.None;
            marks.NoteDefaults.Clear();
            marks.Lyrics = false;
            if (!marks.Tuning)
                changes.ChangedParts = changes.ChangedParts.Without(slot);
        }
    }

    /// <summary>
    /// A part's seed is the FNV-1a hash of its name. So it sings the same whatever other parts there are, and two
    /// parts that double a line do not breathe as one.
    /// </summary>
    private static long SeedOf(string name)
    {
        var hash = 2166136261;
        foreach (var character in name)
            hash = unchecked((hash ^ char.ToLowerInvariant(character)) * 16777619);

        return hash;
    }
}
