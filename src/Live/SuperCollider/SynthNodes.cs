using LiveScales.Engine;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Live.ForeignClients;
using LiveScales.Live.Playback;
using LiveScales.Osc;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;

namespace LiveScales.Live.SuperCollider;

/// <summary>Turns what happens to nodes into the engine's commands, and ends a node when its note dies away.</summary>
internal sealed class SynthNodes : INoteOwner
{
    private readonly InstrumentState state;
    private readonly EngineLink engine;
    private readonly ControlBuses buses;
    private readonly NodeTree tree;
    private readonly MasterVolume volume;
    private readonly NoteSettings changes = NoteParameters.NewSettings();
    private readonly NoteSettings toPost = NoteParameters.NewSettings();

    /// <summary>The nodes' notes were posted to this engine.</summary>
    private Synth synth;

    public SynthNodes(ScsynthServices services, NodeTree tree)
    {
        this.tree = tree;
        state = services.State;
        engine = services.Engine;
        buses = services.Buses;
        synth = engine.Synth;
        volume = new MasterVolume(state, engine, services.Clock);
        buses.NoteOwner = this;
        engine.Notes.Received += note =>
        {
            if (note.Kind == NoteEventKind.Ended && tree.FindByNote(note.Id) is { } node)
                tree.Remove(node);
        };
    }

    /// <summary>A pattern always sends a frequency, so a degree or key beside it is what the player meant.</summary>
    public static bool GivesWayToPitch(NoteParameter parameter, NoteSettings given) =>
        parameter == CommonParameters.Freq && given.HasPitch && !given.Has(parameter);

    public void Tick()
    {
        volume.Tick();
        // A new sample rate brings a new engine, which will never tell of the end of the old one's notes.
        if (synth != engine.Synth)
            RemoveStartedNodes();
        synth = engine.Synth;
    }

    /// <summary>Fails the request if a control's value is a name that means nothing.</summary>
    public void Check(OscReader controls, ControlList list, Request request)
    {
        while (!controls.AtEnd)
        {
            var control = SynthControl.Read(ref controls, list, request);
            if (control is { Parameter: { } parameter, Bus: < 0 })
                request.ReadControl(parameter, control.Value, state);
        }
    }

    /// <summary>Reads the control <c>part</c> of a new synth, on which the meaning of its instrument depends.</summary>
    public void ReadPart(OscReader controls, Request request)
    {
        while (!controls.AtEnd)
        {
            var control = SynthControl.Read(ref controls, ControlList.Values, request);
            if (control.Parameter == CommonParameters.Part)
                request.ReadPart(control.Value, state);
        }
    }

    /// <summary>Gives a synth its controls, apart from the gate.</summary>
    public void Set(Node node, OscReader controls, ControlList list, Request request)
    {
        if (node.Kind == NodeKind.Note)
        {
            SetNote(node, controls, list, request);
        }
        else if (node.Kind == NodeKind.Volume)
        {
            var gain = SynthControl.Find(MasterVolume.Control, controls, list, request);
            if (gain >= 0)
                volume.Set(gain, request.Frame);
        }
    }

    /// <summary>Opens or closes a synth's gate.</summary>
    /// <param name="node">The synth.</param>
    /// <param name="gate">
    /// Above 0 it begins, or rises again out of its release. At 0 it is released, and from -1 down that takes
    /// -1 - gate seconds.
    /// </param>
    /// <param name="request">Says when.</param>
    public void Gate(Node node, double gate, Request request)
    {
        if (node.Kind == NodeKind.Volume && gate <= 0)
        {
            volume.Set(1, request.Frame);
            tree.Remove(node);
        }
        else if (node.Kind == NodeKind.Note && gate <= 0)
        {
            double? seconds = gate > -1 ? null : Math.Min(-1 - gate, CommonParameters.LongestSeconds);
            Post(node, Command.ReleaseNote(node.NoteId, seconds), request);
            node.IsReleased = node.StartFrame is not null;
        }
        else if (node is { Kind: NodeKind.Note, StartFrame: null } && gate > 0)
        {
            Start(node, request);
        }
        else if (node.IsReleased && gate > 0)
        {
            Post(node, Command.RetriggerNote(node.NoteId), request);
            node.IsReleased = false;
        }
    }

    /// <summary>Silences a synth that has been paused, or lets it be heard again. Its envelope goes on.</summary>
    public void ApplyPause(Node node, Request request)
    {
        changes.Clear();
        changes[CommonParameters.Amp] = node.ValueOf(CommonParameters.Amp);
        Change(node, changes, request);
    }

    /// <summary>Frees a node and all that it holds, from the inside out. Notes fade, since a cut would click.</summary>
    public void Free(Node top, Request request)
    {
        var node = top;
        while (true)
        {
            while (node.Head is { } head)
                node = head;
            var parent = node.Parent!;
            if (node.Kind == NodeKind.Volume)
                volume.RestoreSoon();
            Post(node, Command.ReleaseNote(node.NoteId, Voice.FadeSeconds), request);
            buses.Unmap(node.NoteId);
            tree.Remove(node);
            if (node == top)
                return;
            node = parent;
        }
    }

    bool INoteOwner.TryChange(long noteId, NoteSettings busChanges, Request request)
    {
        if (tree.FindByNote(noteId) is not { } node)
            return false;
        Change(node, busChanges, request);
        return true;
    }

    private void RemoveStartedNodes()
    {
        var node = tree.Root;
        while (node is not null)
        {
            var next = node.NextWithin(tree.Root);
            if (node.StartFrame is not null)
                tree.Remove(node);
            node = next;
        }
    }

    private void SetNote(Node node, OscReader controls, ControlList list, Request request)
    {
        changes.Clear();
        while (!controls.AtEnd)
        {
            var control = SynthControl.Read(ref controls, list, request);
            if (control.Parameter is not { } parameter)
                continue;
            // A note stays in the part that it began in, though Pmono names one at every step.
            if (parameter == CommonParameters.Part && node.StartFrame is not null)
                continue;
            if (GivesWayToPitch(parameter, changes))
                continue;
            buses.Unmap(node.NoteId, parameter);
            var value = control.Bus >= 0
                ? buses.Map(new BusMapping(node.NoteId, parameter, control.Bus))
                : request.ReadControl(parameter, control.Value, state, ForeignControls.VowelOf(node.Settings, state));
            if (!double.IsNaN(value))
                changes[parameter] = value;
        }
        if (!changes.IsEmpty)
            Change(node, changes, request);
    }

    private void Start(Node node, Request request)
    {
        if (!engine.HasRoomFor(1, request))
            return;
        var note = MutedIfPaused(node, node.Settings);
        note[CommonParameters.Id] = node.NoteId;
        // A synth that was given no sustain reads 0 here, and so is held until it is released.
        note[CommonParameters.Dur] = node.Settings[CommonParameters.Dur];
        node.StartFrame = request.Frame;
        engine.Post(Command.Play(note), request);
    }

    /// <summary>The node keeps the values, for when it is asked, begun or let run again.</summary>
    private void Change(Node node, NoteSettings values, Request request)
    {
        node.Settings.Merge(values);
        Post(node, Command.SetNote(node.NoteId, MutedIfPaused(node, values)), request);
    }

    /// <summary>Copies settings to be posted, with no level if the node is paused.</summary>
    private NoteSettings MutedIfPaused(Node node, NoteSettings settings)
    {
        toPost.CopyFrom(settings);
        if (node.IsSilenced)
            toPost[CommonParameters.Amp] = 0;
        return toPost;
    }

    /// <summary>A node exists a little before its note does, and what is said to it meanwhile waits for that.</summary>
    private void Post(Node node, in Command command, Request request)
    {
        if (node.StartFrame is not { } start)
            return;
        if (!engine.TryPost(command.At(Math.Max(request.Frame, start), request.Origin.Arrival)))
            request.Fail(EngineLink.QueueIsFull);
    }
}
