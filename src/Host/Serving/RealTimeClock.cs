using LiveScales.Audio.Timing;
using LiveScales.Live.Time;
using LiveScales.Osc;

namespace LiveScales.Host.Serving;

/// <summary>
/// Keeps a server's time. A time tag is taken off the wall clock as it arrives, so that a later step of the wall clock
/// moves nothing that is waiting. It becomes a frame only when it is nearly due, so that drift has no time to tell.
/// </summary>
internal sealed class RealTimeClock(DeviceClock device, double blockSeconds, TimeProvider? time = null) : IClock
{
    private const double LeastLookaheadSeconds = 0.05;

    /// <summary>Two readings of the clock that are further apart than this had a thread switch between them.</summary>
    private const double LongestReadingSeconds = 10e-6;

    /// <summary>A reading that a thread switch has disturbed is tried again at most this often.</summary>
    private const int MostRetries = 4;

    /// <summary>The wall clock is read afresh once it has drifted this far, which is about a sample.</summary>
    private const double DriftLimitSeconds = 20e-6;

    /// <summary>Tags that come closer together than this are a burst, within which it may drift further.</summary>
    private const double BurstSeconds = 0.005;

    private const double BurstDriftLimitSeconds = 4 * DriftLimitSeconds;

    /// <summary>A device that is further behind than this, and two blocks, has stopped and will not catch up.</summary>
    private const double LongestStallSeconds = 0.25;

    private readonly TimeProvider time = time ?? TimeProvider.System;
    private double convertedSeconds = double.NaN;
    private long convertedFrame;
    private double readingSeconds = double.NaN;
    private OscTime readingWallTime;
    private double lastTagAt = double.NegativeInfinity;

    public double Now => (double)time.GetTimestamp() / time.TimestampFrequency;

    public double Lookahead { get; } = LeastLookaheadSeconds + blockSeconds;

    /// <summary>
    /// Converts a time to a frame. The messages of a bundle get one frame, even if a callback comes between them. The
    /// frame is limited, because just after a sleep the device clock is ahead by the whole sleep, which would put a
    /// release off for as long.
    /// </summary>
    public long FrameAt(double seconds)
    {
        if (seconds != convertedSeconds)
        {
            var limit = device.FrameIn(Math.Max(seconds - Now, 0) + LongestStallSeconds + 2 * blockSeconds);
            convertedSeconds = seconds;
            convertedFrame = Math.Min(device.FrameAt(seconds), limit);
        }
        return convertedFrame;
    }

    /// <summary>
    /// Converts a time tag to seconds. One reading of the wall clock serves for as long as it holds true. Each new one
    /// differs a little, which would shuffle bundles that bear one tag, as a group and its first synth do.
    /// </summary>
    public double SecondsAt(OscTime tag)
    {
        for (var attempt = 0; ; attempt++)
        {
            var before = Now;
            var wall = OscTime.From(time.GetUtcNow().UtcDateTime);
            var after = Now;
            var expected = readingSeconds + wall.SecondsAfter(readingWallTime);
            var driftLimit = before - lastTagAt < BurstSeconds ? BurstDriftLimitSeconds : DriftLimitSeconds;
            var stillHolds = expected >= before - driftLimit && expected <= after + driftLimit;
            if (!stillHolds)
            {
                if (after - before >= LongestReadingSeconds && attempt < MostRetries)
                    continue;
                readingSeconds = after;
                readingWallTime = wall;
            }
            lastTagAt = after;
            return readingSeconds + tag.SecondsAfter(readingWallTime);
        }
    }
}
