using LiveScales.Protocol.State;

namespace LiveScales.Live.Undo;

/// <summary>
/// Holds the steps that can be undone and those that can be redone. A step moves from one stack to the other by
/// trading its saved values for the present ones.
/// </summary>
internal sealed class UndoHistory(InstrumentState state)
{
    private long stepsBegun;
    private long loadsSeen;
    private long removalsSeen;

    public UndoStack Done { get; } = new();

    public UndoStack Undone { get; } = new();

    public SettingValues Values { get; } = new(state);

    /// <summary>Gives the number of a step that is later than all others.</summary>
    public long NextStep()
    {
        stepsBegun++;
        return stepsBegun;
    }

    /// <summary>
    /// Forgets everything if a song or a state has been loaded, so that undo cannot bring the last song's tuning into
    /// this one. It also forgets the steps of removed parts, since a later part in the same slot is another part.
    /// </summary>
    public void ForgetWhatHasGone()
    {
        if (state.Loads != loadsSeen)
        {
            Done.Clear();
            Undone.Clear();
        }
        else if (state.Parts.Removals != removalsSeen)
        {
            ForgetRemovedParts(Done);
            ForgetRemovedParts(Undone);
        }
        loadsSeen = state.Loads;
        removalsSeen = state.Parts.Removals;
    }

    /// <summary>Restores the latest step that a part reaches, and leaves its reverse on the other stack.</summary>
    public void RestoreLatestStep(UndoStack from, int? part)
    {
        var to = from == Done ? Undone : Done;
        var step = from.LatestStep(part);
        var reverseStep = NextStep();

        // All are saved before any is restored, since a part that gets its own tuning gets its own scale with it.
        foreach (ref var entry in from.Entries)
        {
            if (entry.Step != step || !entry.Setting.IsReachedFrom(part))
                continue;
            var reverse = entry with
            {
                Step = reverseStep,
                Gesture = 0,
                SavedHash = Values.HashOf(entry.Setting),
                LeftHash = entry.SavedHash,
            };
            to.Add(reverse, Values.Save(entry.Setting));
            entry.Step = UndoStack.NoStep;
        }

        // A tuning goes first, since it draws the scale onto its steps.
        RestoreMarked(from, areTunings: true);
        RestoreMarked(from, areTunings: false);
        from.Compact();
    }

    private void RestoreMarked(UndoStack stack, bool areTunings)
    {
        foreach (ref var entry in stack.Entries)
        {
            var isTuning = entry.Setting.Kind == UndoableKind.Tuning;
            if (entry.Step == UndoStack.NoStep && isTuning == areTunings)
                Values.Restore(entry.Setting, stack.ValueOf(entry));
        }
    }

    private void ForgetRemovedParts(UndoStack stack)
    {
        foreach (ref var entry in stack.Entries)
        {
            if (entry.Setting.Part is { } slot && state.Parts.LastRemovalOf(slot) > removalsSeen)
                entry.Step = UndoStack.NoStep;
        }
        stack.Compact();
    }
}
