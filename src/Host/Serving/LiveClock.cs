using System.Diagnostics;
using LiveScales.Host.Control;
using LiveScales.Osc;

namespace LiveScales.Host.Serving;

/// <summary>
/// A server's time. A time tag is taken off the wall clock as it arrives, so that a later step of the wall clock
/// moves nothing that is waiting; and it becomes a frame only when it is nearly due, so that drift has no time to tell.
/// </summary>
internal sealed class LiveClock(DeviceClock device, double blockSeconds, TimeProvider? time = null) : IClock
{
    private const double LeastLookahead = 0.05;

    /// <summary>Two readings of the clock further apart than this had a thread switch between them.</summary>
    private const double Undisturbed = 10e-6;

    /// <summary>A device that is further behind than this, and two blocks, has stopped and will not catch up.</summary>
    private const double LongestStall = 0.25;

    private readonly TimeProvider time = time ?? TimeProvider.System;
    private (double Seconds, long Frame) latest = (double.NaN, 0);

    /// <summary>The same in every process of the machine, so the worker can name a moment too.</summary>
    public static double SystemSeconds => (double)Stopwatch.GetTimestamp() / Stopwatch.Frequency;

    public double Now => (double)time.GetTimestamp() / time.TimestampFrequency;

    public double Lookahead { get; } = LeastLookahead + blockSeconds;

    /// <summary>
    /// The messages of a bundle get one frame, even if a callback comes between them. Just after a sleep the device
    /// clock is ahead by the whole sleep, which would put a release off for as long; hence the limit.
    /// </summary>
    public long FrameAt(double seconds)
    {
        if (seconds != latest.Seconds)
        {
            var limit = device.FrameIn(Math.Max(seconds - Now, 0) + LongestStall + 2 * blockSeconds);
            latest = (seconds, Math.Min(device.FrameAt(seconds), limit));
        }
        return latest.Frame;
    }

    public double SecondsAt(OscTime tag)
    {
        for (var attempt = 0; ; attempt++)
        {
            var (before, wall, after) = (Now, time.GetUtcNow().UtcDateTime, Now);
            if (after - before < Undisturbed || attempt == 4)
                return after + tag.SecondsAfter(OscTime.From(wall));
        }
    }
}
