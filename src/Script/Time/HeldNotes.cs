namespace LiveScales.Script.Time;

/// <summary>
/// Sends the messages that scripts write, and remembers which version of the patch holds each note that has no end of
/// its own. A key, pedal or id belongs to the version that used it last.
/// </summary>
internal sealed class HeldNotes(ITimedOutput output)
{
    private readonly HoldReader reader = new();
    private readonly Dictionary<Hold, (PatchVersion? Owner, double OnsetSeconds)> holds = [];

    /// <summary>Sends a message for a given time, or for at once if that is null.</summary>
    public void Send(PatchVersion? owner, double? seconds, byte[] message)
    {
        foreach (var (hold, isHeld) in reader.Read(message))
        {
            // A key that is struck again ends its last note, but notes with one id would pile up.
            if (isHeld && hold.Kind == HoldKind.NoteId && IsLeftByOtherVersion(hold, owner))
                output.Send(seconds, hold.EncodeRelease());
            if (isHeld)
                holds[hold] = (owner, seconds ?? output.Now);
            else
                Forget(hold);
        }
        output.Send(seconds, message);
    }

    /// <summary>Ends all that a version holds. No release overtakes its note.</summary>
    public void Release(PatchVersion? owner, double seconds)
    {
        foreach (var (hold, held) in holds.Where(pair => pair.Value.Owner == owner).ToList())
        {
            var dueSeconds = Math.Max(seconds, held.OnsetSeconds);
            if (hold.Kind == HoldKind.NoteId)
                output.Send(dueSeconds, hold.EncodeRelease());
            else
                output.LiftUnlessShared(dueSeconds, hold.EncodeRelease());
            holds.Remove(hold);
        }
    }

    /// <summary>Ends all that any version holds.</summary>
    public void ReleaseAll(double seconds)
    {
        foreach (var owner in holds.Values.Select(held => held.Owner).Distinct().ToList())
            Release(owner, seconds);
    }

    public void Clear() => holds.Clear();

    /// <summary>A release with no prefix ends the note of its id in <c>main</c>, or else in any part.</summary>
    private void Forget(Hold ended)
    {
        var wasHeld = holds.Remove(ended);
        if (wasHeld || ended is not { Kind: HoldKind.NoteId, Part: null })
            return;
        foreach (var hold in holds.Keys.Where(hold => hold with { Part = null } == ended).ToList())
            holds.Remove(hold);
    }

    private bool IsLeftByOtherVersion(Hold hold, PatchVersion? owner) =>
        holds.TryGetValue(hold, out var held)
        && held.Owner != owner
        && held.Owner is { EndBeat: < double.PositiveInfinity };
}
