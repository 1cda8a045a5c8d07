using LiveScales.Protocol.Messages;

namespace LiveScales.Live.Undo;

/// <summary>Writes a change into the history: as a new step, or as more of its gesture's step.</summary>
internal sealed class StepWriter(UndoHistory history, GestureTracker gestures)
{
    private readonly UndoStack done = history.Done;

    /// <summary>The message that began the latest step. One that is for several parts makes one step in all.</summary>
    private (long Arrival, long Step) latestMessage;

    /// <param name="before">The settings that the message has changed, each with its earlier value.</param>
    /// <param name="gesture">The gesture that the message belongs to.</param>
    /// <param name="origin">Where the message came from.</param>
    public void Write(UndoStack before, Gesture gesture, in Origin origin)
    {
        if (IsInterrupted(gesture, before))
            gestures.Split(gesture);
        var step = gesture.ChangesUntilOneStep == 0 ? FirstStepOf(gesture) : UndoStack.NoStep;
        if (step == UndoStack.NoStep)
            step = BeginStep(before, origin);
        foreach (ref var changed in before.Entries)
        {
            var entry = changed with
            {
                Step = step,
                Gesture = gesture.Number,
                Sender = gesture.Sender,
                IsFromFile = origin == Origin.Server with { Part = origin.Part },
            };
            done.Add(entry, before.ValueOf(changed));
        }

        if (gesture.ChangesUntilOneStep > 0)
            gesture.ChangesUntilOneStep--;
        if (gesture.ChangesUntilOneStep == 0)
            MergeSteps(gesture);
    }

    /// <summary>Says whether another sender has changed one of these settings since the gesture began.</summary>
    private bool IsInterrupted(Gesture gesture, UndoStack before)
    {
        var firstStep = FirstStepOf(gesture);
        if (firstStep == UndoStack.NoStep)
            return false;
        foreach (ref var entry in done.Entries)
        {
            if (entry.Step <= firstStep || entry.Sender == gesture.Sender)
                continue;
            foreach (ref var changed in before.Entries)
            {
                if (changed.Setting == entry.Setting)
                    return true;
            }
        }
        return false;
    }

    private long FirstStepOf(Gesture gesture)
    {
        foreach (ref var entry in done.Entries)
        {
            if (entry.Gesture == gesture.Number)
                return entry.Step;
        }
        return UndoStack.NoStep;
    }

    /// <summary>Numbers a new step. What was undone in its part can then no longer be redone.</summary>
    private long BeginStep(UndoStack before, in Origin origin)
    {
        var part = before.Entries[0].Setting.Part;
        foreach (ref var entry in history.Undone.Entries)
        {
            if (entry.Setting.IsReachedFrom(part))
                entry.Step = UndoStack.NoStep;
        }
        history.Undone.Compact();

        if (origin.Arrival == 0 || origin.Arrival != latestMessage.Arrival)
            latestMessage = (origin.Arrival, history.NextStep());
        return latestMessage.Step;
    }

    /// <summary>
    /// Makes one step of all that a gesture has done. It keeps the earliest value of each setting, and drops a setting
    /// that is back at that value.
    /// </summary>
    private void MergeSteps(Gesture gesture)
    {
        var step = FirstStepOf(gesture);
        var entries = done.Entries;
        for (var index = 0; index < entries.Length; index++)
        {
            ref var earliest = ref entries[index];
            if (earliest.Gesture != gesture.Number || earliest.Step == UndoStack.NoStep)
                continue;
            foreach (ref var later in entries[(index + 1)..])
            {
                if (later.Gesture != gesture.Number || later.Setting != earliest.Setting)
                    continue;
                earliest.LeftHash = later.LeftHash;
                later.Step = UndoStack.NoStep;
            }
            earliest.Step = earliest.LeftHash == earliest.SavedHash ? UndoStack.NoStep : step;
        }
        done.Compact();
    }
}
