using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>The roughness of pure tones that sound together, by Vassilakis's model.</summary>
public static class Dissonance
{
    internal const double MaxHz = 1e6;
    internal const double MaxAmplitude = 1e6;

    /// <summary>The roughness of two sine tones, given their frequencies in Hz and linear amplitudes.</summary>
    public static double OfSinePair(double freq1, double freq2, double amp1 = 1, double amp2 = 1)
    {
        var curve = Curve(ScaleChecks.InRange(freq1, 0, MaxHz), ScaleChecks.InRange(freq2, 0, MaxHz));
        var softer = Math.Min(ScaleChecks.InRange(amp1, 0, MaxAmplitude), ScaleChecks.InRange(amp2, 0, MaxAmplitude));
        return softer == 0 ? 0 : Math.Pow(amp1 * amp2, 0.1) * Math.Pow(2 * softer / (amp1 + amp2), 3.11) * curve;
    }

    /// <summary>The summed roughness of all pairs of notes, as sine tones above a root in Hz.</summary>
    public static double Roughness(this EdoScale scale, double baseFreq = 440) =>
        OfMode(scale, 0, ScaleChecks.InRange(baseFreq, 0, MaxHz));

    /// <summary>The <see cref="Roughness"/> of the mode on each degree, all on the same root.</summary>
    public static double[] RoughnessOfModes(
        this EdoScale scale, double baseFreq = 440, CancellationToken cancellation = default)
    {
        ScaleChecks.InRange(baseFreq, 0, MaxHz);
        var period = scale.Period();
        Workload.RequireSteps(4.0 * period * scale.Count * scale.Count);
        var roughness = new double[scale.Count];
        for (var mode = 0; mode < roughness.Length; mode++)
        {
            cancellation.ThrowIfCancellationRequested();
            roughness[mode] = mode < period ? OfMode(scale, mode, baseFreq) : roughness[mode - period];
        }
        return roughness;
    }

    private static double OfMode(EdoScale scale, int mode, double rootHz)
    {
        Span<double> hz = stackalloc double[scale.Count];
        var sum = 0.0;
        for (var upper = 0; upper < hz.Length; upper++)
        {
            hz[upper] = rootHz * Math.Exp(Math.Log(2) * scale.Span(mode, upper) / scale.Edo);
            foreach (var lowerHz in hz[..upper])
                sum += Curve(lowerHz, hz[upper]);
        }
        return sum;
    }

    /// <summary>The Plomp-Levelt curve as Sethares fitted it, for equal amplitudes of 1.</summary>
    private static double Curve(double firstHz, double secondHz)
    {
        var z = 0.24 * Math.Abs(firstHz - secondHz) / (0.0207 * Math.Min(firstHz, secondHz) + 18.96);
        return 0.5 * (Math.Exp(-3.5 * z) - Math.Exp(-5.75 * z));
    }
}
