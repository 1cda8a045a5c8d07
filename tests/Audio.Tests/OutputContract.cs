using System.Diagnostics;
using LiveScales.Audio.Outputs;

namespace LiveScales.Audio.Tests;

/// <summary>The contract is all that <see cref="IAudioOutput"/> promises, whatever the device.</summary>
internal static class OutputContract
{
    private static double NowSeconds => (double)Stopwatch.GetTimestamp() / Stopwatch.Frequency;

    /// <summary>Starts an output and checks each promise, ending with its disposal.</summary>
    public static void Check(IAudioOutput output, int channels = 2)
    {
        var probe = new ProbeSource();
        var startSeconds = NowSeconds;
        output.Start(probe);
        Wait.Until(() => probe.Frames > output.SampleRate / 5);
        Assert.Equal((channels, channels), (output.Channels, probe.Channels));
        var blockSeconds = probe.LatestStartSeconds;
        Assert.InRange(blockSeconds, startSeconds, NowSeconds);
        Assert.Equal(0, output.AllocatedBytes);
        Assert.Equal(0, probe.MethodsCompiledOnAudioThread);

        probe.AllocateOnce(1000);
        Wait.Until(() => output.AllocatedBytes >= 1000);
        var dropouts = output.Dropouts;
        probe.StallOnce(300);
        Wait.Until(() => probe.HasStalled && output.Dropouts > dropouts);
        Assert.False(output.IsLost);

        // Disposal that begins during a callback must outlast it.
        probe.StallOnce(200);
        Wait.Until(() => probe.HasStalled);
        output.Dispose();
        Assert.False(probe.IsRendering);

        // A second output measures out the time in which the first would have called again.
        var frames = probe.Frames;
        using var clock = new NullOutput(new AudioRequest());
        var elapsed = new ProbeSource();
        clock.Start(elapsed);
        Wait.Until(() => elapsed.Frames > clock.SampleRate / 20);
        Assert.Equal(frames, probe.Frames);
    }
}
