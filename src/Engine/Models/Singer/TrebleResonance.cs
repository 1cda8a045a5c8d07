using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Singer;

/// <summary>
/// This broad resonance stands for all the formants above the fifth, without which a voice sounds as on a telephone.
/// Its output is differenced twice, so that it adds nothing lower down.
/// </summary>
[AudioThread]
internal readonly struct TrebleResonance
{
    private const double CentreHz = 5800;
    private const double WidthHz = 2200;

    /// <summary>Its peak has this share of the level of the fifth formant.</summary>
    private const double Level = 0.4;

    public TrebleResonance(int sampleRate)
    {
        var centre = Math.Min(CentreHz / sampleRate, 0.42);
        var radius = Math.Exp(-Math.PI * Math.Min(WidthHz / sampleRate, 0.2));
        Feedback1 = (float)(2 * radius * Math.Cos(Math.Tau * centre));
        Feedback2 = (float)(-radius * radius);
        var toUnitPeak = (1 - radius * radius) * Math.Sin(Math.Tau * centre);
        var differenceGain = 4 * Math.Pow(Math.Sin(Math.PI * centre), 2);
        Drive = (float)(Level * centre * toUnitPeak / differenceGain);
    }

    public float Feedback1 { get; }

    public float Feedback2 { get; }

    /// <summary>A pulse's drive is this, times the frames in its period and the gain of the fifth formant.</summary>
    public float Drive { get; }
}
