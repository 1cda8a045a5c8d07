using LiveScales.Live.Time;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;

namespace LiveScales.Live.Undo;

/// <summary>
/// Changes the state, and records for undo what that did. It saves the settings that a message could change, and keeps
/// those that then differ, so a message that is refused or changes nothing makes no step.
/// </summary>
internal sealed class ChangeRecorder(InstrumentState state, UndoHistory history, GestureTracker gestures, IClock clock)
{
    private static readonly UndoableKind[] KindsOfTuning =
        [UndoableKind.Tuning, UndoableKind.Scale, UndoableKind.Layout, UndoableKind.Glide, UndoableKind.Adaptive];

    /// <summary>Holds the settings that the present message could change, as they were before it.</summary>
    private readonly UndoStack before = new();
    private readonly StepWriter writer = new(history, gestures);

    /// <summary>Carries out an address that only changes the state.</summary>
    public void Change(ControlAddress address, Request request, PartState part)
    {
        Begin();
        if (!request.Origin.IsFromPattern)
            SaveSettingsOf(address, request, part);
        address.Change(request, state, part);
        Finish(address, request.Origin);
    }

    /// <summary>Has a part play a tuning that was read from a file, or read again because it was saved.</summary>
    public void Adopt(TuningSteps tuning, PartState part, in Origin origin, bool isReload)
    {
        Begin();
        if (!origin.IsFromPattern)
            SaveTuningOf(part);
        if (isReload)
            part.Tuner.Reload(tuning);
        else
            part.Tuner.Adopt(tuning);
        Finish(TuningAddresses.Load, origin);
    }

    private void Begin()
    {
        history.ForgetWhatHasGone();
        before.Clear();
    }

    private void SaveSettingsOf(ControlAddress address, Request request, PartState part)
    {
        if (address.ConcernsTuning)
        {
            SaveTuningOf(part);
        }
        else if (ReferenceEquals(address, NoteAddresses.SetDefaults))
        {
            foreach (var parameter in request.Note.Given)
                Save(SettingValues.NoteDefault(part.Slot, parameter));
        }
        else if (ReferenceEquals(address, DefinitionAddresses.DefineVowel))
        {
            SaveDefinition(UndoableKind.Vowel, state.Vowels, request.Text(0));
        }
        else if (ReferenceEquals(address, DefinitionAddresses.DefineEnvelope))
        {
            SaveDefinition(UndoableKind.Envelope, state.Envelopes, request.Text(0));
        }
        else if (address.ChangeState is not null)
        {
            Save(new UndoableSetting(UndoableKind.Reverb));
            Save(new UndoableSetting(UndoableKind.Delay));
        }
    }

    private void SaveTuningOf(PartState part)
    {
        foreach (var kind in KindsOfTuning)
            Save(new UndoableSetting(kind, part.Slot));
        if (!part.IsMain)
            return;

        // A new tuning of main draws its followers' own scales onto its steps.
        foreach (var follower in state.Parts)
        {
            if (!follower.Tuner.HasOwnSteps && follower.Tuner.Owns(TuningAspects.Scale))
                Save(new UndoableSetting(UndoableKind.Scale, follower.Slot));
        }
    }

    /// <summary>A new name changes no sound until something is set to it, so only a known one is saved.</summary>
    private void SaveDefinition<T>(UndoableKind kind, DefinitionTable<T> table, ReadOnlySpan<char> name)
        where T : unmanaged
    {
        var slot = table.SlotOf(name);
        if (slot >= table.FirstOwnSlot)
            Save(new UndoableSetting(kind, Index: slot));
    }

    private void Save(in UndoableSetting setting)
    {
        const long onlyStep = 1;
        var entry = new UndoEntry { Setting = setting, Step = onlyStep, SavedHash = history.Values.HashOf(setting) };
        before.Add(entry, history.Values.Save(setting));
    }

    private void Finish(ControlAddress address, in Origin origin)
    {
        if (before.Entries.IsEmpty)
            return;
        var firstNamed = before.Entries[0].Setting;
        foreach (ref var entry in before.Entries)
        {
            entry.LeftHash = history.Values.HashOf(entry.Setting);
            if (entry.LeftHash == entry.SavedHash)
                entry.Step = UndoStack.NoStep;
        }
        before.Compact();

        // A slow knob sends one value again and again, and is still one stream.
        var seconds = origin.IsImmediate ? clock.Now : origin.Seconds;
        var gesture = gestures.Continue(GestureTracker.SenderOf(origin), address, firstNamed, seconds);
        if (!before.Entries.IsEmpty)
            writer.Write(before, gesture, origin);
    }
}
