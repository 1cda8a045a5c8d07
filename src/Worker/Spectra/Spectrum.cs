using System.Numerics;
using LiveScales.Protocol.Pipe;
using LiveScales.Theory;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace LiveScales.Worker.Spectra;

/// <summary>A spectrum holds magnitudes as SuperCollider's FreqScope draws them.</summary>
/// <param name="BinHz">Bin k lies at k times this.</param>
/// <param name="PeakHz">The strongest partial, placed between bins; null in silence.</param>
/// <param name="Db">The level of each bin from 0 Hz to the Nyquist frequency. A full-scale sine is near 0.</param>
internal sealed record Spectrum(double BinHz, double? PeakHz, double[] Db)
{
    public const int UsualSize = 2048;
    public const int SmallestSize = 256;
    public const int LargestSize = SnapshotRequest.MostFrames;
    public const double FloorDb = -144;

    public static int RequireSize(int size)
    {
        if (BitOperations.IsPow2(size) && size is >= SmallestSize and <= LargestSize)
            return size;
        throw new InputException($"size: must be a power of two from {SmallestSize} to {LargestSize}, not {size}");
    }

    /// <summary>Averages the power of some windows of samples, which are all of one size.</summary>
    public static Spectrum Of(IEnumerable<float[]> windows, int size, double sampleRate)
    {
        var hann = Window.HannPeriodic(size);
        var bins = new Complex[size];
        var power = new double[size / 2 + 1];
        var count = 0;
        foreach (var samples in windows)
        {
            for (var i = 0; i < size; i++)
                bins[i] = float.IsFinite(samples[i]) ? samples[i] * hann[i] : 0;
            Fourier.Forward(bins, FourierOptions.NoScaling);
            for (var bin = 0; bin < power.Length; bin++)
                power[bin] += bins[bin].MagnitudeSquared();
            count++;
        }

        // Under this window a sine's three bins add up to half the size.
        var levels = Array.ConvertAll(power, sum => Math.Sqrt(sum / Math.Max(count, 1)) / (size / 2));
        double At(int bin) => levels[bin > size / 2 ? size - bin : Math.Abs(bin)];
        double[] db = [.. levels.Select((level, bin) => Decibels(At(bin - 1) + level + At(bin + 1)))];
        var top = Array.IndexOf(levels, levels.Max());
        var offset = 2 * (At(top + 1) - At(top - 1)) / (At(top - 1) + 2 * At(top) + At(top + 1));
        var binHz = sampleRate / size;
        return new Spectrum(binHz, db[top] > FloorDb ? Math.Round((top + offset) * binHz, 2) : null, db);
    }

    private static double Decibels(double level) => Math.Round(Math.Max(20 * Math.Log10(level), FloorDb), 1);
}
