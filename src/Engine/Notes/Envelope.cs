namespace LiveScales.Engine.Notes;

/// <summary>A level to reach, in so many seconds, along a curve: 0 is straight, and below 0 it starts fast.</summary>
internal readonly record struct Breakpoint(double Level, double Seconds, double Curve = 0);

/// <summary>Breakpoints as in SuperCollider's Env. Node 0 is the level to start from.</summary>
internal sealed class Envelope(int capacity = Envelope.MostNodes)
{
    public const int MostNodes = 64;

    /// <summary>How many can have names. Slot 0 stands for none.</summary>
    public const int Slots = 32;

    public const int NoNode = -1;

    public Breakpoint[] Nodes { get; } = new Breakpoint[capacity];

    public int Count { get; set; } = 1;

    /// <summary>Where it waits while the note is held. The nodes after it are the release.</summary>
    public int ReleaseNode { get; set; } = NoNode;

    /// <summary>Instead of waiting at the release node, it goes on as if from this one.</summary>
    public int LoopNode { get; set; } = NoNode;
}
