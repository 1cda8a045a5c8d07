using LiveScales.Engine.Commands;
using LiveScales.Engine.Settings;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Playback;

/// <summary>
/// Tells an engine what has changed in the state, all on one frame. A change is never refused: if the engine cannot
/// take it yet, it stays marked, and the latest values are sent as soon as they can be.
/// </summary>
internal sealed class StateChangeSender(InstrumentState state, CommandQueue queue, LyricSender lyrics)
{
    private readonly PartChangeSender parts = new(state.Parts, queue, lyrics);
    private long latestFrame;

    /// <summary>No change may take effect before the last part that came or went, or it would miss that part.</summary>
    private long earliestFrame;

    /// <summary>Posts the changes that are marked, to take effect at a frame.</summary>
    public void Send(long frame)
    {
        var changes = state.Changes;
        latestFrame = Math.Max(frame, earliestFrame);
        if (changes.RenewsParts || !changes.AddedParts.IsEmpty || !changes.RemovedParts.IsEmpty)
            earliestFrame = latestFrame;

        parts.NoteMoment(latestFrame);
        Retry();
    }

    /// <summary>Posts any changes that had to wait.</summary>
    public void Retry()
    {
        var changes = state.Changes;
        var commands = CountWaitingCommands();
        if (commands == 0 || !queue.HasRoomFor(commands))
            return;
        parts.PostComingsAndGoings(latestFrame);

        // The definitions come before the defaults, which may name them.
        if (changes.Definitions)
            PostDefinitions();
        if (changes.Settings != SettingGroups.None)
            Post(Command.ChangeSettings(state.Settings, changes.Settings));
        parts.PostChanges(latestFrame);
        changes.Definitions = false;
        changes.Settings = SettingGroups.None;
    }

    /// <summary>Counts the commands that the changes which are still marked will take.</summary>
    public int CountWaitingCommands()
    {
        var changes = state.Changes;
        var count = changes.Definitions ? CountDefinitionCommands() : 0;
        if (changes.Settings != SettingGroups.None)
            count++;
        return count + parts.CountWaitingCommands();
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
