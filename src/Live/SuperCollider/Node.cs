using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Live.ForeignClients;

namespace LiveScales.Live.SuperCollider;

/// <summary>A node is a group or a synth. Nodes are pooled, and linked to their neighbours in place.</summary>
internal sealed class Node
{
    /// <summary>The node keeps the controls that it has been given.</summary>
    public NoteSettings Settings { get; } = NoteParameters.NewSettings();

    public int Id { get; set; }

    public NodeKind Kind { get; set; }

    /// <summary>The engine knows the node's note by this id.</summary>
    public long NoteId { get; set; }

    /// <summary>The node's note begins at this frame, which is null while it waits for its gate to open.</summary>
    public long? StartFrame { get; set; }

    /// <summary>The gate has been closed since the note began, so opening it retriggers the note.</summary>
    public bool IsReleased { get; set; }

    public bool IsPaused { get; set; }

    public Node? Parent { get; private set; }

    public Node? Previous { get; private set; }

    public Node? Next { get; private set; }

    public Node? Head { get; private set; }

    public Node? Tail { get; private set; }

    public int Children { get; private set; }

    /// <summary>A synth that has its part's voice is listed as the default instrument.</summary>
    public string Instrument
    {
        get
        {
            if (Kind == NodeKind.Volume)
                return MasterVolume.Instrument;
            if (!Settings.Has(CommonParameters.Voice))
                return ForeignControls.DefaultInstrument;
            return VoiceModels.Names[(int)Settings[CommonParameters.Voice]];
        }
    }

    /// <summary>A node is silenced while it, or a group that it is in, is paused.</summary>
    public bool IsSilenced
    {
        get
        {
            var node = this;
            while (node is { IsPaused: false })
                node = node.Parent;
            return node is not null;
        }
    }

    public double ValueOf(NoteParameter parameter) =>
        Settings.Has(parameter) ? Settings[parameter] : parameter.Default;

    public bool IsWithin(Node group)
    {
        var node = this;
        while (node is not null && node != group)
            node = node.Parent;
        return node is not null;
    }

    /// <summary>Gives the next node in a walk through <paramref name="top"/> and all that it holds.</summary>
    public Node? NextWithin(Node top)
    {
        if (Head is not null)
            return Head;
        var node = this;
        while (node != top && node.Next is null)
            node = node.Parent!;
        return node == top ? null : node.Next;
    }

    /// <summary>Puts the node into a group.</summary>
    /// <param name="group">Its new parent.</param>
    /// <param name="previous">The node that it follows, or null for the head of the group.</param>
    public void Link(Node group, Node? previous)
    {
        Parent = group;
        Previous = previous;
        Next = previous is null ? group.Head : previous.Next;
        if (Previous is null)
            group.Head = this;
        else
            Previous.Next = this;
        if (Next is null)
            group.Tail = this;
        else
            Next.Previous = this;
        group.Children++;
    }

    public void Unlink()
    {
        if (Parent is null)
            return;
        if (Previous is null)
            Parent.Head = Next;
        else
            Previous.Next = Next;
        if (Next is null)
            Parent.Tail = Previous;
        else
            Next.Previous = Previous;
        Parent.Children--;
        Parent = null;
        Previous = null;
        Next = null;
    }
}
