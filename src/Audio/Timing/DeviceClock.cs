using LiveScales.Engine.Threading;

namespace LiveScales.Audio.Timing;

/// <summary>
/// The device clock learns which frame the device is at for any moment, as a delay-locked loop does. A callback can
/// only ever be late, so the loop follows the promptest one of each tenth of a second and jitter hardly reaches it.
/// </summary>
internal sealed class DeviceClock(int sampleRate)
{
    private const double WindowSeconds = 0.1;

    /// <summary>The loop narrows until it is averaging about this many windows.</summary>
    private const int LongestMemory = 100;

    /// <summary>No crystal is further off than this.</summary>
    private const double WorstRateError = 0.003;

    /// <summary>
    /// An error beyond this is not drift: the device has skipped, or one window was wholly disturbed.
    /// </summary>
    private const double StepSeconds = 0.002;

    private const int WindowsToBelieveAStep = 3;

    private int windows;
    private int suspectWindows;
    private double windowEnd = double.NaN;
    private double leastLateness;

    // The device is `lag` seconds behind the clock at time `since`, and falls `drift` further behind each second.
    private double lag;
    private double since;
    private double drift;
    private double publishedLag = double.NaN;
    private long latestFrame;

    /// <summary>
    /// Gives the frame that the device is at for a moment, on any thread. Before the first callback it gives 0, which
    /// means at once.
    /// </summary>
    public long FrameAt(double seconds)
    {
        var lagSeconds = Volatile.Read(ref publishedLag);
        if (double.IsNaN(lagSeconds))
            return 0;
        return (long)Math.Round((seconds - lagSeconds) * sampleRate);
    }

    /// <summary>
    /// Gives the frame that lies so many seconds after the latest callback. It is rough, but holds whatever the
    /// system's clock has done.
    /// </summary>
    public long FrameIn(double seconds) => Volatile.Read(ref latestFrame) + (long)(seconds * sampleRate);

    /// <summary>Notes that a callback has begun, and is about to render <paramref name="frame"/>.</summary>
    [AudioThread]
    public void Observe(double seconds, long frame)
    {
        var observed = seconds - (double)frame / sampleRate;
        if (double.IsNaN(windowEnd))
        {
            lag = observed;
            since = seconds;
            windowEnd = seconds + WindowSeconds;
        }
        var predicted = lag + drift * (seconds - since);
        leastLateness = Math.Min(leastLateness, observed - predicted);
        if (seconds >= windowEnd)
        {
            lag = predicted;
            since = seconds;
            Correct(leastLateness);
            predicted = lag;
            leastLateness = double.PositiveInfinity;
            windowEnd = seconds + WindowSeconds;
        }
        Volatile.Write(ref publishedLag, predicted);
        Volatile.Write(ref latestFrame, frame);
    }

    private void Correct(double error)
    {
        if (windows > 0 && Math.Abs(error) > StepSeconds)
        {
            suspectWindows++;
            if (suspectWindows < WindowsToBelieveAStep)
                return;
        }

        if (windows == 0 || suspectWindows == WindowsToBelieveAStep)
        {
            lag += error;
            windows = Math.Max(windows, 1);
            suspectWindows = 0;
            return;
        }

        // The gains of a least-squares line through the last n windows.
        windows = Math.Min(windows + 1, LongestMemory);
        double n = windows;
        suspectWindows = 0;
        lag += error * 2 * (2 * n - 1) / (n * (n + 1));
        drift = Math.Clamp(drift + error * 6 / (n * (n + 1)) / WindowSeconds, -WorstRateError, WorstRateError);
    }
}
