namespace LiveScales.Script.Time;

/// <summary>
/// Notices a runaway: more things in one second of music than any music needs. It counts by the music's logical time.
/// The framework's rate limiters read the wall clock, which would make a render depend on the machine's speed.
/// </summary>
internal sealed class LogicalRateLimiter(int perSecond)
{
    private double second = double.NaN;
    private int count;

    /// <summary>Counts one more thing at a logical time, and tells whether it is within the limit.</summary>
    public bool TryAcquire(double seconds)
    {
        if (Math.Floor(seconds) != second)
        {
            second = Math.Floor(seconds);
            count = 0;
        }
        count++;
        return count <= perSecond;
    }
}
