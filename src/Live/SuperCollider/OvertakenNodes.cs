namespace LiveScales.Live.SuperCollider;

/// <summary>
/// Nodes that were ended before they were made. <c>s.bind</c> sends a synth ahead of time, so a release straight
/// afterwards gets here first.
/// </summary>
internal sealed class OvertakenNodes
{
    private readonly (int NodeId, long Arrival)[] recent = new (int, long)[4096];
    private int next;
    private long latestArrival;

    public void Remember(int nodeId, long arrival)
    {
        recent[next] = (nodeId, arrival);
        next = (next + 1) % recent.Length;
        latestArrival = Math.Max(latestArrival, arrival);
    }

    /// <summary>Whether the node was ended by a message that was sent after the one that makes it.</summary>
    public bool Includes(int nodeId, long arrival)
    {
        foreach (ref var ended in arrival < latestArrival ? recent.AsSpan() : [])
        {
            if (ended.NodeId != nodeId || ended.Arrival <= arrival)
                continue;
            ended = default;
            return true;
        }
        return false;
    }
}
