using LiveScales.Protocol.Pipe;
using LiveScales.Theory;
using LiveScales.Theory.Text;
using LiveScales.Worker.Sounds;
using NAudio.Wave;

namespace LiveScales.Worker.Spectra;

/// <summary>Measures the spectrum of a whole file, from windows that overlap by half.</summary>
internal static class WavSpectrum
{
    private const int MostBytes = 400 << 20;
    private const int LowestRate = 1000;

    public static Spectrum Of(string path, StereoSide side, int size, CancellationToken cancellation)
    {
        var bytes = UserFile.Read(path, MostBytes);
        try
        {
            using var wav = new WaveFileReader(UnfinishedWav.WithTrueSizes(new MemoryStream(bytes)));
            if (wav.WaveFormat is not { SampleRate: >= LowestRate, Channels: >= 1 and <= 64 })
                throw new FormatException("its sample rate or number of channels is out of range");
            return Spectrum.Of(
                Windows(wav.ToSampleProvider(), side, size, cancellation), size, wav.WaveFormat.SampleRate);
        }
        catch (Exception error) when (error is FormatException or InvalidDataException or IOException
            or ArgumentException or InvalidOperationException or ArithmeticException)
        {
            throw new InputException($"{Path.GetFileName(path)}: is not a WAV file that can be read: {error.Message}");
        }
    }

    /// <summary>Gives each window in turn, in one array. A file shorter than a window is padded with silence.</summary>
    private static IEnumerable<float[]> Windows(
        ISampleProvider sound, StereoSide side, int size, CancellationToken cancellation)
    {
        var channels = sound.WaveFormat.Channels;
        var hop = size / 2;
        var window = new float[size];
        var block = new float[hop * channels];
        for (var hops = 0; ; hops++)
        {
            cancellation.ThrowIfCancellationRequested();
            Array.Clear(block);
            var read = sound.Read(block);
            if (read < block.Length && hops >= 2)
                yield break;
            Array.Copy(window, hop, window, 0, hop);
            for (var frame = 0; frame < hop; frame++)
            {
                var left = block[frame * channels];
                var right = block[frame * channels + Math.Min(1, channels - 1)];
                window[hop + frame] = side.Pick(left, right);
            }
            if (hops > 0)
                yield return window;
        }
    }
}
