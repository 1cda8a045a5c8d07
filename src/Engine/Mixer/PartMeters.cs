using LiveScales.Engine.Blocks;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Mixer;

/// <summary>The meters keep each part's loudest recent sample, after its fader. Any thread may read them.</summary>
[AudioThread]
internal sealed class PartMeters(int sampleRate)
{
    private const double FallSeconds = 0.25;

    /// <summary>A meter is zeroed 120 dB down, before it can reach the slow subnormal numbers.</summary>
    private const float Least = 1e-6f;

    /// <summary>Sorting the parts out takes time, so the meters may read as few as one tick in this many.</summary>
    private const int MostTicksPerReading = 16;

    /// <summary>Meters that are being watched sort out about this many voices in each tick.</summary>
    private const int WatchedVoicesPerTick = 128;

    /// <summary>The meters count as watched for this long after each look.</summary>
    private const int WatchedSeconds = 2;

    /// <summary>The multiples of the golden ratio keep step with no pitch, so the readings meet every phase.</summary>
    private const uint GoldenFraction = 2654435769;

    private const int FramesPerFall = 16 * Tick.Frames;

    private readonly float[] peaks = new float[PartSlots.Count];
    private readonly float fall = (float)Math.Exp(-FramesPerFall / (FallSeconds * sampleRate));
    private volatile bool wasLookedAt;
    private long watchedUntil;

    /// <summary>Says whether the meters want the parts apart in this tick.</summary>
    public bool WantsReading { get; private set; }

    public float PeakOf(int slot)
    {
        wasLookedAt = true;
        return peaks[slot];
    }

    /// <summary>Lets the meters fall, and decides whether they read the tick that begins now.</summary>
    public void BeginTick(long now, int voices)
    {
        if (wasLookedAt)
        {
            wasLookedAt = false;
            watchedUntil = now + WatchedSeconds * sampleRate;
        }

        var ticksPerReading = MostTicksPerReading;
        if (now < watchedUntil)
            ticksPerReading = Math.Min(1 + Math.Max(voices - 1, 0) / WatchedVoicesPerTick, MostTicksPerReading);

        WantsReading = unchecked((uint)(now / Tick.Frames) * GoldenFraction) <= uint.MaxValue / (uint)ticksPerReading;
        if (now % FramesPerFall != 0)
            return;

        foreach (ref var peak in peaks.AsSpan())
            peak = peak > Least ? peak * fall : 0;
    }

    public void Read(int slot, AudioBlock block)
    {
        var peak = block.Peak();
        if (peak > peaks[slot] && float.IsFinite(peak))
            peaks[slot] = peak;
    }
}
