namespace LiveScales.Live.SuperCollider;

/// <summary>
/// Remembers the nodes that were ended before they were made. <c>s.bind</c> sends a synth ahead of time, so a release
/// straight afterwards gets here first.
/// </summary>
internal sealed class PrematurelyEndedNodes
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

    /// <summary>
    /// Says whether a node was ended by a message sent after the one that makes it, and forgets that.
    /// </summary>
    public bool TryTake(int nodeId, long arrival)
    {
        if (arrival >= latestArrival)
            return false;
        foreach (ref var ended in recent.AsSpan())
        {
            if (ended.NodeId != nodeId || ended.Arrival <= arrival)
                continue;
            ended = default;
            return true;
        }
        return false;
    }
}
