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

    /// <summary>While several parts sound, one tick in this many is sorted by part for the meters' sake.</summary>
    private const uint TicksPerReading = 16;

    /// <summary>The multiples of the golden ratio keep step with no pitch, so the readings meet every phase.</summary>
    private const uint GoldenFraction = 2654435769;

    private readonly float[] peaks = new float[PartSlots.Count];
    private readonly float fallPerReading = (float)Math.Exp(-Tick.Frames * TicksPerReading / (FallSeconds * sampleRate));

    /// <summary>Says whether the meters take a reading in the tick that a frame is in.</summary>
    public static bool ReadsAt(long frame) =>
        unchecked((uint)(frame / Tick.Frames) * GoldenFraction) < uint.MaxValue / TicksPerReading;

    public float PeakOf(int slot) => peaks[slot];

    /// <summary>Lets the meters fall. It is called once for each reading.</summary>
    public void Fall()
    {
        foreach (ref var peak in peaks.AsSpan())
            peak = peak > Least ? peak * fallPerReading : 0;
    }

    public void Read(int slot, AudioBlock block)
    {
        var peak = block.Peak();
        if (peak > peaks[slot] && float.IsFinite(peak))
            peaks[slot] = peak;
    }
}
