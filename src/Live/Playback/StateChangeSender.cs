using LiveScales.Engine.Commands;
using LiveScales.Engine.Settings;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Playback;

/// <summary>
/// Tells an engine what has changed in the state, all on one frame. A change is never refused: if the engine cannot
/// take it yet, it stays marked, and the latest values are sent as soon as they can be.
/// </summary>
internal sealed class StateChangeSender(InstrumentState state, CommandQueue queue)
{
    private readonly PitchMapPool maps = new(state.Tuning);
    private long latestFrame;
    private long latestTuningFrame;
    private long latestTuningVersion;

    /// <summary>Posts the changes that are marked, to take effect at a frame.</summary>
    public void Send(long frame)
    {
        latestFrame = frame;
        // A tuning that is waiting for a map keeps its own moment, whatever else is set meanwhile.
        if (state.Tuning.Version != latestTuningVersion)
            latestTuningFrame = frame;
        latestTuningVersion = state.Tuning.Version;
        Retry();
    }

    /// <summary>Posts any changes that had to wait.</summary>
    public void Retry()
    {
        var changes = state.Changes;
        var commands = CountWaitingCommands();
        if (commands == 0 || !queue.HasRoomFor(commands))
            return;
        if (changes.Tuning && maps.TryPost(queue, latestTuningFrame))
            changes.Tuning = false;

        // The definitions come before the defaults, which may name them.
        if (changes.Definitions)
            PostDefinitions();
        if (changes.Settings != SettingGroups.None)
            Post(Command.ChangeSettings(state.Settings, changes.Settings));
        if (!changes.NoteDefaults.IsEmpty)
            Post(Command.SetDefaults(changes.NoteDefaults));
        changes.Definitions = false;
        changes.Settings = SettingGroups.None;
        changes.NoteDefaults.Clear();
    }

    /// <summary>Counts the commands that the changes which are still marked will take.</summary>
    public int CountWaitingCommands()
    {
        var changes = state.Changes;
        var count = changes.Definitions ? CountDefinitionCommands() : 0;
        if (changes.Tuning)
            count++;
        if (changes.Settings != SettingGroups.None)
            count++;
        if (!changes.NoteDefaults.IsEmpty)
            count++;
        return count;
    }

    private int CountDefinitionCommands()
    {
        var count = 0;
        for (var slot = state.Vowels.FirstOwnSlot; slot < state.Vowels.Count; slot++)
        {
            if (state.Vowels.IsChanged(slot))
                count++;
        }
        for (var slot = state.Envelopes.FirstOwnSlot; slot < state.Envelopes.Count; slot++)
        {
            if (state.Envelopes.IsChanged(slot))
                count += state.Envelopes[slot].NodeCount + 1;
        }
        return count;
    }

    private void PostDefinitions()
    {
        for (var slot = state.Vowels.FirstOwnSlot; slot < state.Vowels.Count; slot++)
        {
            if (state.Vowels.IsChanged(slot))
                Post(Command.DefineVowel(slot, state.Vowels[slot].ToFormants()));
        }
        for (var slot = state.Envelopes.FirstOwnSlot; slot < state.Envelopes.Count; slot++)
        {
            if (state.Envelopes.IsChanged(slot))
                PostEnvelope(slot, state.Envelopes[slot]);
        }
        state.Vowels.MarkAll(changed: false);
        state.Envelopes.MarkAll(changed: false);
    }

    private void PostEnvelope(int slot, in EnvelopeDefinition envelope)
    {
        for (var node = 0; node < envelope.NodeCount; node++)
            Post(Command.DefineBreakpoint(slot, node, envelope.Nodes[node]));
        Post(Command.DefineEnvelope(slot, envelope.NodeCount, envelope.ReleaseNode, envelope.LoopNode));
    }

    private void Post(in Command command) => queue.TryPost(command.At(latestFrame));
}
