using LiveScales.Theory.Formants;

namespace LiveScales.Engine.Tests.Models;

/// <summary>
/// These are the voices written plainly, a sample at a time in doubles, for the SIMD kernels to be compared with.
/// </summary>
internal static class ScalarModel
{
    private const double EdgeSamples = 4.5;

    /// <summary>Gives one channel of a centred note of amp 1 with an instant attack.</summary>
    public static double[] Formant(Vowel vowel, double hz, int rate, int frames)
    {
        var pitch = hz / rate;
        var halfWidth = EdgeSamples * pitch;
        var mean = halfWidth * Enumerable.Range(0, 10000)
            .Average(i => 2 * Math.Pow(1 - Math.Pow((i + 0.5) / 10000, 2), 8));
        var source = Enumerable.Range(0, frames)
            .Select(n => (n - 2) * pitch)
            .Select(phase => Math.Pow(Math.Max(1 - Math.Pow((phase - Math.Round(phase)) / halfWidth, 2), 0), 8) - mean)
            .ToArray();

        var sum = new double[frames];
        var power = 0.0;
        for (var k = 0; k < 5; k++)
        {
            var centre = Math.Max(vowel.FrequenciesHz[k], hz + 200 * k) / rate;
            var angle = 2 * Math.PI * centre;
            var radius = Math.Exp(-Math.PI * vowel.BandwidthsHz[k] / rate);
            var droop = Math.Pow(angle * EdgeSamples, 2) / 38;
            var drive = vowel.Gain(k) * (1 - radius * radius) * Math.Sin(angle) * (1 + droop + droop * droop / 2);
            double y1 = 0;
            double y2 = 0;
            for (var n = 0; n < frames; n++)
            {
                var y0 = drive * source[n] + 2 * radius * Math.Cos(angle) * y1 - radius * radius * y2;
                y2 = y1;
                y1 = y0;
                sum[n] += y1;
            }
            var spread = Math.Pow(Math.PI * vowel.BandwidthsHz[k] / hz / 2, 2);
            power += Math.Pow(vowel.Gain(k), 2) * spread * Math.Sqrt(
                1 + spread) / (spread + Math.Pow(Math.Sin(Math.PI * centre / pitch), 2));
        }
        return Array.ConvertAll(sum, sample => sample / (2 * mean * Math.Sqrt(power)) * Math.Sqrt(0.5));
    }

    public static double[] Sine(double hz, int rate, int frames) =>
        [.. Enumerable.Range(0, frames).Select(n => Math.Sin(2 * Math.PI * hz * n / rate) * Math.Sqrt(0.5))];
}
