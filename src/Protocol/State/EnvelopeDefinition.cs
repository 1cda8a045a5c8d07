using System.Runtime.CompilerServices;
using LiveScales.Engine.Voices;

namespace LiveScales.Protocol.State;

/// <summary>A breakpoint envelope as its user gave it.</summary>
internal struct EnvelopeDefinition
{
    public int NodeCount;
    public int ReleaseNode;
    public int LoopNode;
    public NodeArray Nodes;

    [InlineArray(Envelope.MostNodes)]
    internal struct NodeArray
    {
        private Breakpoint first;
    }
}
