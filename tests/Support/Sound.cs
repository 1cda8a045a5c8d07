using System.Numerics;
using System.Runtime.InteropServices;

namespace LiveScales.Testing;

/// <summary>
/// Stereo audio, and ways to measure it. Measurements are of the left channel unless they say otherwise.
/// </summary>
internal sealed record Sound(float[] Left, float[] Right, int Rate)
{
    public double Seconds => (double)Left.Length / Rate;

    /// <summary>Of either channel.</summary>
    public double Peak => Left.Concat(Right).Select(Math.Abs).DefaultIfEmpty().Max();

    public double Rms => Math.Sqrt(Left.Average(sample => (double)sample * sample));

    /// <summary>The largest difference between neighbouring samples. A click shows here.</summary>
    public double SteepestStep => Left.Zip(Left.Skip(1), (a, b) => Math.Abs(b - a)).Max();

    /// <summary>The first frame that is not silent, or -1.</summary>
    public int Onset => Array.FindIndex(Left, sample => sample != 0);

    public Sound Swapped => new(Right, Left, Rate);

    public static double Cents(double hz, double aboveHz) => 1200 * Math.Log2(hz / aboveHz);

    public static double Decibels(double ratio) => 20 * Math.Log10(ratio);

    /// <summary>The frequency so many steps of an equal division from middle C.</summary>
    public static double StepHz(double steps, double edo = 12) => 440 * Math.Pow(2, steps / edo - 0.75);

    /// <summary>Reads a float or 16-bit WAV file of one or two channels, as far as it goes.</summary>
    public static Sound Read(string path)
    {
        var channels = ReadChannels(path, out var rate);
        return new Sound(channels[0], channels[^1], rate);
    }

    /// <summary>Reads each channel of a float or 16-bit WAV file, as far as it goes.</summary>
    public static float[][] ReadChannels(string path, out int rate)
    {
        using var file = new BinaryReader(File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        var channels = 0;
        rate = 0;
        var bits = 0;
        for (file.BaseStream.Position = 12; ;)
        {
            var name = file.ReadBytes(4);
            var chunk = file.ReadBytes(file.ReadInt32());
            if (name.AsSpan().SequenceEqual("fmt "u8))
            {
                channels = BitConverter.ToInt16(chunk, 2);
                rate = BitConverter.ToInt32(chunk, 4);
                bits = BitConverter.ToInt16(chunk, 14);
            }
            if (!name.AsSpan().SequenceEqual("data"u8))
                continue;
            var samples = bits == 32
                ? MemoryMarshal.Cast<byte, float>(chunk).ToArray()
                : Array.ConvertAll(MemoryMarshal.Cast<byte, short>(chunk).ToArray(), sample => sample / 32768f);
            float[] Channel(int index) =>
                [.. Enumerable.Range(0, samples.Length / channels).Select(frame => samples[frame * channels + index])];
            return [.. Enumerable.Range(0, channels).Select(Channel)];
        }
    }

    public override string ToString() => $"{Left.Length} frames at {Rate} Hz";

    /// <summary>The greatest difference between a sample and the other's, in the left channel.</summary>
    public double DistanceFrom(Sound other) => Left.Zip(other.Left, (a, b) => Math.Abs(a - b)).Max();

    public Sound From(double seconds, double? until = null)
    {
        var range =
            (int)Math.Round(seconds * Rate)..(until is null ? Left.Length : (int)Math.Round(until.Value * Rate));
        return new(Left[range], Right[range], Rate);
    }

    /// <summary>The frames at which sound begins after at least so long a silence.</summary>
    public List<int> Onsets(double silenceSeconds = 0.002)
    {
        var onsets = new List<int>();
        var lastSound = int.MinValue / 2;
        for (var frame = 0; frame < Left.Length; frame++)
        {
            if (Left[frame] == 0)
                continue;
            if (frame - lastSound > silenceSeconds * Rate)
                onsets.Add(frame);
            lastSound = frame;
        }
        return onsets;
    }

    /// <summary>The amplitude of the partial at exactly this frequency.</summary>
    public double AmplitudeAt(double hz) => Partial(hz, 0, Left.Length).Magnitude;

    /// <summary>
    /// The frequency of the strongest partial within a semitone of <paramref name="hz"/>, to about 0.001 cent. It is
    /// found from how far its phase moves between two overlapping windows.
    /// </summary>
    public double PitchNear(double hz, double withinCents = 100)
    {
        var shift = Left.Length / 8;
        var length = Left.Length - Left.Length / 8;
        var reach = hz * (Math.Pow(2, withinCents / 1200) - 1);
        var steps = (int)Math.Ceiling(reach * Seconds);
        var best = Enumerable.Range(-steps, 2 * steps + 1).Select(step => hz + reach * step / steps).MaxBy(AmplitudeAt);
        Assert.True(AmplitudeAt(best) > Rms / 300, $"There is no partial near {hz} Hz.");
        for (var pass = 0; pass < 2; pass++)
            best += (Partial(best, shift, length) / Partial(best, 0, length)).Phase * Rate / (2 * Math.PI * shift);
        return best;
    }

    /// <summary>Asserts that each of these partials is sounding, in tune.</summary>
    public void HasPitches(double toleranceCents, params double[] pitchesHz)
    {
        foreach (var hz in pitchesHz)
            Assert.InRange(Cents(PitchNear(hz, withinCents: 15), hz), -toleranceCents, toleranceCents);
    }

    /// <summary>Through a Blackman-Harris window, whose side lobes are 92 dB down.</summary>
    private Complex Partial(double hz, int start, int length)
    {
        var sum = Complex.Zero;
        var weight = 0.0;
        var probe = Complex.FromPolarCoordinates(1, -2 * Math.PI * hz * start / Rate);
        var turn = Complex.FromPolarCoordinates(1, -2 * Math.PI * hz / Rate);
        var angle = Complex.One;
        var advance = Complex.FromPolarCoordinates(1, 2 * Math.PI / length);
        for (var i = 0; i < length; i++, probe *= turn, angle *= advance)
        {
            var c = angle.Real;
            var window = 0.35875 - 0.48829 * c + 0.14128 * (2 * c * c - 1) - 0.01168 * (4 * c * c - 3) * c;
            sum = sum + probe * (window * Left[start + i]);
            weight = weight + window;
        }
        return 2 * sum / weight;
    }
}
