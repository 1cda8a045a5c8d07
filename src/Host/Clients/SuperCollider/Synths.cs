using LiveScales.Engine;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Host.Control;
using LiveScales.Osc;

namespace LiveScales.Host.Clients.SuperCollider;

/// <summary>
/// Turns what happens to nodes into the engine's commands, and ends a node when its note has died away.
/// </summary>
internal sealed class Synths
{
    private readonly Session session;
    private readonly NodeTree tree;
    private readonly NoteSettings changes = NoteParameters.NewSettings();
    private readonly NoteSettings muted = NoteParameters.NewSettings();
    private Synth engine;

    public Synths(Session session, NodeTree tree)
    {
        this.session = session;
        this.tree = tree;
        engine = session.Synth;
        Volume = new MasterVolume(session);
        session.Notes.Heard += note =>
        {
            if (note.Kind == NoteEventKind.Ended && tree.Playing(note.Id) is { } node)
                tree.Remove(node);
        };
    }

    public MasterVolume Volume { get; }

    /// <summary>
    /// A new sample rate brings a new engine, which will never tell of the end of the old one's notes.
    /// </summary>
    public void Tick()
    {
        Volume.Tick();
        for (Node? node = engine == session.Synth ? null : tree.Root, next; node is not null; node = next)
        {
            next = node.NextWithin(tree.Root);
            if (node.StartFrame is not null)
                tree.Remove(node);
        }
        engine = session.Synth;
    }

    /// <summary>Fails the request if a control's value is a name that means nothing.</summary>
    public void Check(OscReader controls, ControlList list, Request request)
    {
        while (!controls.AtEnd)
        {
            if (SynthControl.Read(ref controls, list, request) is { Parameter: { } parameter, Bus: < 0 } control)
                request.ReadControl(parameter, control.Value, session.Names);
        }
    }

    /// <summary>Gives a synth its controls, apart from the gate.</summary>
    public void Set(Node node, OscReader controls, ControlList list, Request request)
    {
        if (node.Kind == NodeKind.Volume
            && SynthControl.Find(MasterVolume.Control, controls, list, request) is >= 0 and var gain)
            Volume.Set(gain, request.Origin);
        if (node.Kind != NodeKind.Note)
            return;
        changes.Clear();
        while (!controls.AtEnd)
        {
            if (SynthControl.Read(ref controls, list, request) is not { Parameter: { } parameter } control)
                continue;
            // A pattern always sends a frequency, so a degree or key beside it is what the player meant.
            if (parameter == CommonParameters.Freq && changes.HasPitch
                && !changes.Has(parameter))
                continue;
            session.Clients.Buses.Unmap(node.NoteId, parameter);
            var value = control.Bus >= 0
                ? session.Clients.Buses.Map(new(node.NoteId, parameter, control.Bus))
                : request.ReadControl(parameter, control.Value, session.Names, node.Settings[FormantParameters.Vowel]);
            if (!double.IsNaN(value))
                changes[parameter] = value;
        }
        if (!changes.IsEmpty)
            Change(node, changes, request);
    }

    /// <summary>The node keeps the values, for when it is asked, begun or let run again.</summary>
    public void Change(Node node, NoteSettings changes, Request request)
    {
        node.Settings.Merge(changes);
        Post(node, Command.SetNote(node.NoteId, Muted(node, changes)), request);
    }

    /// <param name="node">A synth.</param>
    /// <param name="gate">Above 0 it begins; at 0 it is released; from -1 down it takes -1 - gate seconds.</param>
    /// <param name="request">Says when.</param>
    public void Gate(Node node, double gate, Request request)
    {
        if (node.Kind == NodeKind.Volume && gate <= 0)
        {
            Volume.Set(1, request.Origin);
            tree.Remove(node);
        }
        else if (node.Kind == NodeKind.Note && gate <= 0)
        {
            Release(node, gate > -1 ? null : Math.Min(-1 - gate, CommonParameters.LongestSeconds), request);
        }
        else if (node is { Kind: NodeKind.Note, StartFrame: null } && gate > 0 && session.HasRoomFor(1, request))
        {
            var note = Muted(node, node.Settings);
            note[CommonParameters.Id] = node.NoteId;
            note[CommonParameters.Dur] = node.Settings[CommonParameters.Dur];
            node.StartFrame = request.Frame;
            session.Post(Command.Play(note), request);
        }
    }

    /// <summary>A paused synth is silent, though its envelope goes on.</summary>
    public void FollowPause(Node node, Request request)
    {
        changes.Clear();
        changes[CommonParameters.Amp] = node.ValueOf(CommonParameters.Amp);
        Change(node, changes, request);
    }

    /// <summary>Frees a node and all that it holds, from the inside out. Notes fade, since a cut would click.</summary>
    public void Free(Node top, Request request)
    {
        for (var (node, isDone) = (top, false); !isDone;)
        {
            while (node.Head is { } head)
                node = head;
            var parent = node.Parent!;
            if (node.Kind == NodeKind.Volume)
                Volume.RestoreSoon();
            Release(node, Voice.FadeSeconds, request);
            session.Clients.Buses.Unmap(node.NoteId, null);
            tree.Remove(node);
            isDone = node == top;
            node = parent;
        }
    }

    private NoteSettings Muted(Node node, NoteSettings settings)
    {
        muted.CopyFrom(settings);
        if (node.IsSilenced)
            muted[CommonParameters.Amp] = 0;
        return muted;
    }

    private void Release(Node node, double? seconds, Request request) =>
        Post(node, Command.ReleaseNote(node.NoteId, seconds), request);

    /// <summary>
    /// A node exists a little before its note does, and what is said to it meanwhile waits for the note.
    /// </summary>
    private void Post(Node node, Command command, Request request)
    {
        if (node.StartFrame is not { } start)
            return;
        if (!session.Synth.Commands.TryPost(command.At(Math.Max(request.Frame, start), request.Origin.Arrival)))
            session.HasRoomFor(1, request);
    }
}
