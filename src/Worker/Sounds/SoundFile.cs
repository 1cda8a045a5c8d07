using LiveScales.Theory;
using NAudio.Wave;

namespace LiveScales.Worker.Sounds;

/// <summary>A WAV or AIFF file as floats. Of more than two channels, the first two are kept.</summary>
/// <param name="Samples">Interleaved, and all finite.</param>
/// <param name="Channels">1 or 2.</param>
/// <param name="Rate">In Hz.</param>
internal sealed record SoundFile(float[] Samples, int Channels, int Rate)
{
    /// <summary>Eleven minutes of stereo at 48 kHz.</summary>
    public const int MostSamples = 1 << 26;

    private const int MostChannels = 256;
    private const int BlockFrames = 4096;

    /// <summary>A float file can hold anything; this is 60 dB over full scale.</summary>
    private const float Loudest = 1000;

    public int Frames => Samples.Length / Channels;

    /// <exception cref="InputException">It is missing, too long, damaged or of another kind.</exception>
    public static SoundFile Read(string path)
    {
        var name = Path.GetFileName(path);
        // A FIFO or device has no length, and opening one could wait for ever.
        if ((File.Exists(path) ? File.ResolveLinkTarget(path, true) as FileInfo
            ?? new FileInfo(path) : null) is not { Exists: true, Length: >= 12 })
            throw new InputException(File.Exists(path) ? $"{name}: is not a WAV or AIFF file"
                : $"{path}: no such file");
        using var file = File.OpenRead(path);
        try
        {
            // By its contents, since a file's name may not tell.
            var mark = new byte[4];
            file.ReadExactly(mark);
            file.Position = 0;
            if (mark.AsSpan().SequenceEqual("FORM"u8) && new AiffReader(file) is var aiff)
                return Decode(aiff, aiff.Frames, name);
            if (!mark.AsSpan().SequenceEqual("RIFF"u8) && !mark.AsSpan().SequenceEqual("RF64"u8))
                throw new InputException($"{name}: is not a WAV or AIFF file");
            using var wav = new WaveFileReader(UnfinishedWav.Mend(file));
            return wav.WaveFormat.Encoding
                is WaveFormatEncoding.Pcm or WaveFormatEncoding.IeeeFloat or WaveFormatEncoding.Extensible
                ? Decode(wav.ToSampleProvider(), Math.Min(wav.Length, file.Length) / wav.BlockAlign, name)
                : throw new FormatException($"it is compressed as {wav.WaveFormat.Encoding}; save it as PCM or floats");
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            var cause = error is EndOfStreamException ? "its header is cut short" : error.Message;
            throw new InputException($"{name}: cannot be read as sound: {cause}");
        }
    }

    private static SoundFile Decode(ISampleProvider source, long frames, string name)
    {
        var fileChannels = source.WaveFormat.Channels;
        var rate = source.WaveFormat.SampleRate;
        var channels = Math.Min(fileChannels, 2);
        if (fileChannels > MostChannels)
            throw new InputException($"{name}: has {fileChannels} channels, and the limit is {MostChannels}");
        if (frames * channels > MostSamples)
            throw new InputException($"{name}: has {frames * channels} samples, and the limit is {MostSamples}");

        var samples = new float[frames * channels];
        var block = new float[BlockFrames * fileChannels];
        var count = 0;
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
