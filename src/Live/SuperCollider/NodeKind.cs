namespace LiveScales.Live.SuperCollider;

/// <summary>A node is a group, or one of two kinds of synth.</summary>
internal enum NodeKind
{
    Group,
    Note,

    /// <summary>sclang sets the master volume by a synth of this kind.</summary>
    Volume,
}
