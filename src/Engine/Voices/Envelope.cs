using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>An envelope is a row of breakpoints, as in SuperCollider's Env. Node 0 is the starting level.</summary>
[AudioThread]
internal sealed class Envelope(int capacity = Envelope.MostNodes)
{
    public const int MostNodes = 64;

    /// <summary>This many envelopes can have names. They are counted from 1, since slot 0 stands for none.</summary>
    public const int Slots = 32;

    public const int NoNode = -1;

    public Breakpoint[] Nodes { get; } = new Breakpoint[capacity];

    public EnvelopeLayout Layout { get; set; } = new(Nodes: 1, ReleaseNode: NoNode, LoopNode: NoNode);
}
