using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Mixer;

/// <summary>
/// The master volume, and a limiter that keeps any chord within full scale. It does not look ahead, so it adds no
/// delay; below its knee it passes every sample unchanged.
/// </summary>
[AudioThread]
internal sealed class OutputGuard(int sampleRate)
{
    private const float Knee = 0.9f;
    private const float Ceiling = 0.999f;

    /// <summary>Far below hearing, and far above the subnormal numbers that slow down whatever comes next.</summary>
    private const float Silence = 1e-20f;

    // The hold outlasts a period of the lowest note, or the gain would follow the waveform and distort it.
    private readonly int holdFrames = sampleRate / 20;
    private readonly float recovery = MathF.Exp(-1 / (0.25f * sampleRate));
    private readonly double volumeEasing = 1 - Math.Exp(-1 / (0.01 * sampleRate));
    private double volume = 1;
    private float peak;
    private int holding;

    public double TargetVolume { get; set; } = 1;

    /// <summary>The gain now applied to keep within full scale; 1 at normal levels.</summary>
    public float Reduction => peak <= Knee ? 1 : Bent(peak) / peak;

    /// <summary>The loudest recent sample of each channel, falling slowly, for a meter.</summary>
    public (float Left, float Right) Levels { get; private set; }

    public void SetVolume(double target, bool atOnce)
    {
        TargetVolume = target;
        if (atOnce)
            volume = target;
    }

    public void Process(Span<float> left, Span<float> right)
    {
        var (leftLevel, rightLevel) = Levels;
        for (var i = 0; i < left.Length; i++)
        {
            if (volume != TargetVolume)
                volume = Math.Abs(TargetVolume - volume) < 1e-6
                    ? TargetVolume
                    : volume + (TargetVolume - volume) * volumeEasing;
            var l = Sane(left[i] * (float)volume);
            var r = Sane(right[i] * (float)volume);
            var loudest = float.MaxNative(Math.Abs(l), Math.Abs(r));
            if (loudest > Knee && loudest >= 0.99f * peak)
            {
                peak = float.MaxNative(peak, loudest);
                holding = holdFrames;
            }
            else if (holding > 0)
            {
                holding--;
            }
            else if (peak > Knee)
            {
                peak = float.MaxNative(peak * recovery, loudest);
            }

            var gain = Reduction;
            left[i] = l * gain;
            right[i] = r * gain;
            leftLevel = float.MaxNative(leftLevel * recovery, Math.Abs(left[i]));
            rightLevel = float.MaxNative(rightLevel * recovery, Math.Abs(right[i]));
        }
        Levels = (Sane(leftLevel), Sane(rightLevel));
    }

    /// <summary>Leaves the knee with slope 1 and nears the ceiling without a corner.</summary>
    private static float Bent(float level) =>
        Knee + (Ceiling - Knee) * (level - Knee) / (level - Knee + (Ceiling - Knee));

    private static float Sane(float sample) => Math.Abs(sample) is > Silence and < 1e20f ? sample : 0;
}
