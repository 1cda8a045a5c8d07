namespace LiveScales.Audio.Timing;

/// <summary>
/// A stall detector decides whether an output has stopped calling, from counts of its callbacks that are taken about
/// twenty times a second.
/// </summary>
/// <param name="patienceSeconds">An output may go this long without a callback, and a few blocks more.</param>
/// <param name="startSeconds">The watching begins at this time.</param>
/// <param name="startCallbacks">The output had made this many callbacks by then.</param>
internal sealed class StallDetector(double patienceSeconds, double startSeconds, long startCallbacks)
{
    /// <summary>Some devices ask for several blocks at once, and then for none until those have been played.</summary>
    private const int BlocksInABurst = 4;

    /// <summary>A device may be slow to make its first callback, as wireless ones are.</summary>
    private const double StartUpSeconds = 2;

    /// <summary>
    /// A longer gap between two counts means that the whole process was asleep or starved. The output could not have
    /// called then, so no more than this is held against it.
    /// </summary>
    private const double LongestGapSeconds = 0.1;

    private double countedAtSeconds = startSeconds;
    private long countedCallbacks = startCallbacks;
    private double waitedSeconds;
    private int countsWithCalls;

    /// <summary>This is true once the output has gone too long without a callback.</summary>
    public bool HasStalled { get; private set; }

    /// <summary>This is true once it has called at two separate times, and so has not just filled a buffer.</summary>
    public bool HasKeptCalling => countsWithCalls >= 2;

    /// <summary>The output was last found calling at this time.</summary>
    public double LastCallSeconds { get; private set; } = startSeconds;

    /// <summary>Takes a count. A callback that is still running is the engine's delay, and not the device's.</summary>
    public void Observe(double nowSeconds, long callbacks, bool isInCallback, double blockSeconds)
    {
        waitedSeconds += Math.Min(nowSeconds - countedAtSeconds, LongestGapSeconds);
        if (callbacks != countedCallbacks || isInCallback)
        {
            waitedSeconds = 0;
            LastCallSeconds = nowSeconds;
        }
        if (callbacks != countedCallbacks)
            countsWithCalls++;
        countedAtSeconds = nowSeconds;
        countedCallbacks = callbacks;

        var limitSeconds = patienceSeconds + BlocksInABurst * blockSeconds;
        if (callbacks == 0)
            limitSeconds += StartUpSeconds;
        HasStalled = waitedSeconds > limitSeconds;
    }
}
