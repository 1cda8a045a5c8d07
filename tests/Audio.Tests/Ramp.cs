using LiveScales.Engine.Blocks;

namespace LiveScales.Audio.Tests;

/// <summary>
/// The test signal is a repeating ramp, at another gain on each channel. A lost frame breaks the ramp, and a channel
/// in the wrong place has the wrong gain.
/// </summary>
internal static class Ramp
{
    private const int PeriodFrames = 1024;
    private const float Height = 0.5f;
    private const float Tolerance = 1e-6f;

    public static void Fill(AudioBlock block, long firstFrame)
    {
        for (var channel = 0; channel < block.Channels; channel++)
        {
            for (var frame = 0; frame < block.Frames; frame++)
                block[channel][frame] = GainOf(channel) * Height * ((firstFrame + frame) % PeriodFrames) / PeriodFrames;
        }
    }

    /// <summary>Checks every channel's gain, and counts the steps between frames that are not the ramp's.</summary>
    public static int CountBreaks(float[] interleaved, int channels)
    {
        var frames = interleaved.Chunk(channels).Where(frame => frame.Length == channels)
            .SkipWhile(frame => frame[0] == 0).ToArray();
        Assert.True(frames.Length > PeriodFrames);
        foreach (var frame in frames)
        {
            for (var channel = 1; channel < channels; channel++)
                Assert.Equal(GainOf(channel) * frame[0], frame[channel], Tolerance);
        }

        // A gap counts by its ends, however long it is.
        return frames.Zip(frames.Skip(1)).Where(pair => pair.First[0] != 0 || pair.Second[0] != 0)
            .Select(pair => (pair.Second[0] - pair.First[0] + Height) % Height)
            .Count(step => Math.Abs(step - Height / PeriodFrames) > Tolerance);
    }

    /// <summary>The gains are 1, -1, 1/2, -1/2, 1/3 and so on.</summary>
    private static float GainOf(int channel) => (channel % 2 == 0 ? 1f : -1f) / (1 + channel / 2);
}
