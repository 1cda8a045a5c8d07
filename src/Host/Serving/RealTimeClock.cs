using LiveScales.Audio.Timing;
using LiveScales.Live.Time;
using LiveScales.Osc;

namespace LiveScales.Host.Serving;

/// <summary>
/// A server's time. A time tag is taken off the wall clock as it arrives, so that a later step of the wall clock
/// moves nothing that is waiting; and it becomes a frame only when it is nearly due, so that drift has no time to tell.
/// </summary>
internal sealed class RealTimeClock(DeviceClock device, double blockSeconds, TimeProvider? time = null) : IClock
{
    private const double LeastLookahead = 0.05;

    /// <summary>Two readings of the clock further apart than this had a thread switch between them.</summary>
    private const double Undisturbed = 10e-6;

    /// <summary>The wall clock is read afresh once it has strayed this far: about a sample.</summary>
    private const double Stray = 20e-6;

    /// <summary>Tags that come closer together than this are a burst, within which it may stray further.</summary>
    private const double BurstSeconds = 0.005;
    private const double StrayInBurst = 4 * Stray;

    /// <summary>A device that is further behind than this, and two blocks, has stopped and will not catch up.</summary>
    private const double LongestStall = 0.25;

    private readonly TimeProvider time = time ?? TimeProvider.System;
    private (double Seconds, long Frame) latest = (double.NaN, 0);
    private (double Seconds, OscTime Wall) reading = (double.NaN, default);
    private double askedAt = double.NegativeInfinity;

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

    /// <summary>
    /// One reading of the wall clock serves for as long as it holds true. Each new one differs a little, which would
    /// shuffle bundles that bear one tag, as a group and its first synth do.
    /// </summary>
    public double SecondsAt(OscTime tag)
    {
        for (var attempt = 0; ; attempt++)
        {
            var before = Now;
            var wall = OscTime.From(time.GetUtcNow().UtcDateTime);
            var after = Now;
            var expected = reading.Seconds + wall.SecondsAfter(reading.Wall);
            var stray = before - askedAt < BurstSeconds ? StrayInBurst : Stray;
            if (!(expected >= before - stray && expected <= after + stray))
            {
                if (after - before >= Undisturbed && attempt < 4)
                    continue;
                reading = (after, wall);
            }
            askedAt = after;
            return reading.Seconds + tag.SecondsAfter(reading.Wall);
        }
    }
}
