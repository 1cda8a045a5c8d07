using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>The layout says how many of an envelope's nodes count, and which have a special part.</summary>
/// <param name="Nodes">How many nodes there are.</param>
/// <param name="ReleaseNode">Where it waits while the note is held. The nodes after it are the release.</param>
/// <param name="LoopNode">Instead of waiting at the release node, it goes on as if from this one.</param>
[AudioThread]
internal readonly record struct EnvelopeLayout(int Nodes, int ReleaseNode, int LoopNode);
