using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;

namespace LiveScales.Live.SuperCollider;

internal enum NodeKind
{
    Group,
    Note,

    /// <summary>The synth by which sclang sets the master volume.</summary>
    Volume,
}

/// <summary>A group or synth of the node tree. Nodes are pooled, and linked to their neighbours in place.</summary>
internal sealed class Node
{
    /// <summary>The controls that it has been given.</summary>
    public NoteSettings Settings { get; } = NoteParameters.NewSettings();

    public int Id { get; set; }

    public NodeKind Kind { get; set; }

    /// <summary>What the engine knows its note by.</summary>
    public long NoteId { get; set; }

    /// <summary>When its note begins; null while it waits for its gate to open.</summary>
    public long? StartFrame { get; set; }

    public bool IsPaused { get; set; }

    public Node? Parent { get; private set; }

    public Node? Previous { get; private set; }

    public Node? Next { get; private set; }

    public Node? Head { get; private set; }

    public Node? Tail { get; private set; }

    public int Children { get; private set; }

    public string Instrument =>
        Kind == NodeKind.Volume
            ? MasterVolume.Instrument : VoiceModels.Names[(int)Settings[CommonParameters.Voice]];

    /// <summary>It, or a group that it is in, is paused.</summary>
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

    /// <summary>The node after this in a walk through <paramref name="top"/> and all that it holds.</summary>
    public Node? NextWithin(Node top)
    {
        if (Head is not null)
            return Head;
        var node = this;
        while (node != top && node.Next is null)
            node = node.Parent!;
        return node == top ? null : node.Next;
    }

    /// <param name="group">Its new parent.</param>
    /// <param name="previous">Null for the head of the group.</param>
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
