using LiveScales.Theory;
using NAudio.Wave;

namespace LiveScales.Host.Buffers;

/// <summary>A WAV or AIFF file as floats. Of more than two channels, the first two are kept.</summary>
/// <param name="Samples">Interleaved, and all finite.</param>
/// <param name="Channels">1 or 2.</param>
/// <param name="Rate">In Hz.</param>
internal sealed record SoundFile(float[] Samples, int Channels, int Rate)
{
    /// <summary>Eleven minutes of stereo at 48 kHz.</summary>
    public const int MostSamples = 1 << 26;

    private const int BlockFrames = 4096;

    /// <summary>A float file can hold anything; this is 60 dB over full scale.</summary>
    private const float Loudest = 1000;

    public int Frames => Samples.Length / Channels;

    /// <exception cref="InputException">It is missing, too long, damaged or of another kind.</exception>
    public static SoundFile Read(string path)
    {
        var name = Path.GetFileName(path);
        // A FIFO or device has no length, and opening one could wait for ever.
        if ((File.Exists(path) ? File.ResolveLinkTarget(path, true) as FileInfo ?? new FileInfo(path) : null) is not { Exists: true, Length: >= 12 })
            throw new InputException(File.Exists(path) ? $"{name}: is not a WAV or AIFF file" : $"{path}: no such file");
        using var file = File.OpenRead(path);
        try
        {
            using var reader = Open(file) ?? throw new InputException($"{name}: is not a WAV or AIFF file");
            return Decode(reader, name, file.Length);
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            throw new InputException($"{name}: cannot be read as sound: {error.Message}");
        }
    }

    /// <summary>By its contents, since a file's name may not tell.</summary>
    private static WaveStream? Open(FileStream file)
    {
        var mark = new byte[4];
        file.ReadExactly(mark);
        file.Position = 0;
        return mark.AsSpan().SequenceEqual("FORM"u8) ? new AiffFileReader(file)
            : mark.AsSpan().SequenceEqual("RIFF"u8) || mark.AsSpan().SequenceEqual("RF64"u8) ? new WaveFileReader(file)
            : null;
    }

    private static SoundFile Decode(WaveStream reader, string name, long fileBytes)
    {
        var (fileChannels, rate) = (reader.WaveFormat.Channels, reader.WaveFormat.SampleRate);
        var (channels, frames) = (Math.Min(fileChannels, 2), Math.Min(reader.Length, fileBytes) / reader.BlockAlign);
        if (frames * channels > MostSamples)
            throw new InputException($"{name}: has {frames * channels} samples, and the limit is {MostSamples}");

        var source = reader.ToSampleProvider();
        var (samples, block, count) = (new float[frames * channels], new float[BlockFrames * fileChannels], 0);
        while (count < samples.Length && source.Read(block) is > 0 and var read)
        {
            for (var i = 0; i < read && count < samples.Length; i++)
            {
                if (i % fileChannels < channels)
                    samples[count++] = Math.Abs(block[i]) > 1e-15f ? Math.Clamp(block[i], -Loudest, Loudest) : 0;
            }
        }
        count -= count % channels;
        return count > 0 && rate > 0
            ? new SoundFile(count == samples.Length ? samples : samples[..count], channels, rate)
            : throw new InputException($"{name}: holds no sound");
    }
}
