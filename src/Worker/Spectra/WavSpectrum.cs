using LiveScales.Protocol.Pipe;
using LiveScales.Theory;
using LiveScales.Theory.Text;
using LiveScales.Worker.Sounds;

namespace LiveScales.Worker.Spectra;

/// <summary>Measures the spectrum of a whole file, from windows that overlap by half.</summary>
internal static class WavSpectrum
{
    private const int MostBytes = 400 << 20;
    private const int LowestRate = 1000;
    private const int MostChannels = 64;

    public static Spectrum Of(string path, StereoSide side, int size, CancellationToken cancellation)
    {
        var name = Path.GetFileName(path);
        using var file = new MemoryStream(UserFile.Read(path, MostBytes));
        var sound = SampleReader.Open(file, name);
        if (sound.Rate < LowestRate || sound.Channels > MostChannels)
            throw new InputException($"{name}: its sample rate or number of channels is out of range");
        return Spectrum.Of(Windows(sound, side, size, cancellation), size, sound.Rate);
    }

    /// <summary>Gives each window in turn, in one array. A file shorter than a window is padded with silence.</summary>
    private static IEnumerable<float[]> Windows(
        SampleReader sound, StereoSide side, int size, CancellationToken cancellation)
    {
        var channels = sound.Channels;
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
