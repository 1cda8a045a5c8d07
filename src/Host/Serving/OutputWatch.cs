using LiveScales.Audio.Outputs;
using LiveScales.Audio.Timing;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Text;
using LiveScales.Theory;

namespace LiveScales.Host.Serving;

/// <summary>
/// The output watch waits for a device to be lost, and then for it to return. A frozen device can hold up the calling
/// thread for ever.
/// </summary>
/// <param name="open">Opens the device anew.</param>
/// <param name="log">Is told why the device will not return.</param>
/// <param name="closing">Ends any wait that the device is not holding up.</param>
internal sealed class OutputWatch(Func<IAudioOutput> open, ILog log, CancellationToken closing)
{
    /// <summary>A gap shorter than this is only a dropout, as a busy machine can cause.</summary>
    private const double SecondsBeforeLoss = 1;

    /// <summary>A device gets this long to call before it is closed, which undoes connections made by hand.</summary>
    private const double SecondsBeforeReopening = 2;

    private static readonly TimeSpan CheckInterval = TimeSpan.FromSeconds(0.05);
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(0.5);

    private readonly HashSet<string> reportedErrors = [];

    /// <summary>Waits, making no garbage, until an output has gone or stopped calling.</summary>
    /// <returns>The time of its last callback, or null if the server is stopping.</returns>
    public double? WaitForLoss(IAudioOutput output)
    {
        var detector = new StallDetector(SecondsBeforeLoss, SystemClock.Seconds, output.Callbacks);
        while (TrySleep(CheckInterval))
        {
            Observe(output, detector);
            // The null output has no device to reopen.
            if (output.IsLost || (detector.HasStalled && output is not NullOutput))
                return detector.LastCallSeconds;
        }
        return null;
    }

    /// <summary>Waits until a lost output calls again, or else closes it and opens others until one does.</summary>
    /// <returns>An output that is calling and has no source, or null if the server is stopping.</returns>
    public IAudioOutput? WaitForReturn(IAudioOutput lost)
    {
        reportedErrors.Clear();
        if (!lost.IsLost)
            lost.WaitForServer();
        if (WaitForCalls(lost))
            return lost;

        // JACK's library and SDL each keep state for the whole process, so the old output must close first.
        lost.Dispose();
        while (TrySleep(RetryInterval))
        {
            if (TryToReopen() is { } output)
                return output;
        }
        return null;
    }

    private static void Observe(IAudioOutput output, StallDetector detector) => detector.Observe(
        SystemClock.Seconds, output.Callbacks, output.IsInCallback, (double)output.BlockFrames / output.SampleRate);

    private IAudioOutput? TryToReopen()
    {
        IAudioOutput? output = null;
        try
        {
            output = open();
            output.Start();
            if (WaitForCalls(output))
                return output;
            Report($"{output.Description} opens, but asks for no sound");
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            Report(error.Message);
        }
        output?.Dispose();
        return null;
    }

    private bool WaitForCalls(IAudioOutput output)
    {
        var detector = new StallDetector(SecondsBeforeReopening, SystemClock.Seconds, output.Callbacks);
        while (!output.IsLost && !detector.HasStalled && TrySleep(CheckInterval))
        {
            Observe(output, detector);
            if (detector.HasKeptCalling)
                return true;
        }
        return false;
    }

    private void Report(string cause)
    {
        if (!closing.IsCancellationRequested && reportedErrors.Add(cause))
            log.Warn($"Still waiting for the sound output: {cause}");
    }

    private bool TrySleep(TimeSpan interval) => !closing.WaitHandle.WaitOne(interval);
}
