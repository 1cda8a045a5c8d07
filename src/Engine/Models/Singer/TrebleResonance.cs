using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Singer;

/// <summary>
/// This broad resonance stands for all the formants above the fifth, without which a voice sounds as on a telephone.
/// Its output is a difference over two samples, which makes it a band-pass filter.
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
        Drive = (float)(Level * centre * (1 - radius * radius) / 2);
        NoisePower = (float)(Math.Pow(Level * centre, 2) * (1 - radius * radius) / 2);
    }

    public float Feedback1 { get; }

    public float Feedback2 { get; }

    /// <summary>A pulse's drive is this, times the frames in its period and the gain of the fifth formant.</summary>
    public float Drive { get; }

    /// <summary>White noise comes through with this share of its power, at a drive of <see cref="Drive"/>.</summary>
    public float NoisePower { get; }
}
