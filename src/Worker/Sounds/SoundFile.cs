using LiveScales.Theory;
using NAudio.Wave;

namespace LiveScales.Worker.Sounds;

/// <summary>
/// A sound file is read from WAV or AIFF as floats. Of more than two channels, the first two are kept.
/// </summary>
/// <param name="Samples">The samples, interleaved and all finite.</param>
/// <param name="Channels">The number of channels, 1 or 2.</param>
/// <param name="Rate">The sample rate in Hz.</param>
internal sealed record SoundFile(float[] Samples, int Channels, int Rate)
{
    /// <summary>A sound may have this many samples, which is eleven minutes of stereo at 48 kHz.</summary>
    public const int MostSamples = 1 << 26;

    private const int MostChannels = 256;
    private const int BlockFrames = 4096;
    private const int ShortestHeaderBytes = 12;

    /// <summary>A sample this quiet is taken as 0, so that no voice is slowed by subnormal numbers.</summary>
    private const float Quietest = 1e-15f;

    /// <summary>A float file can hold anything, so its samples are limited to 60 dB over full scale.</summary>
    private const float Loudest = 1000;

    public int Frames => Samples.Length / Channels;

    /// <exception cref="InputException">It is missing, too long, damaged or of another kind.</exception>
    public static SoundFile Read(string path)
    {
        var name = Path.GetFileName(path);
        if (!File.Exists(path))
            throw new InputException($"{path}: no such file");
        // A FIFO or device has no length, and opening one could wait for ever.
        var target = File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new FileInfo(path);
        if (target is not { Exists: true, Length: >= ShortestHeaderBytes })
            throw new InputException($"{name}: is not a WAV or AIFF file");
        using var file = File.OpenRead(path);
        try
        {
            return ReadByContents(file, name);
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            var cause = error is EndOfStreamException ? "its header is cut short" : error.Message;
            throw new InputException($"{name}: cannot be read as sound: {cause}");
        }
    }

    /// <summary>Tells the format by the first bytes, since a file's name may not.</summary>
    private static SoundFile ReadByContents(FileStream file, string name)
    {
        Span<byte> mark = stackalloc byte[4];
        file.ReadExactly(mark);
        file.Position = 0;
        if (mark.SequenceEqual("FORM"u8))
        {
            var aiff = new AiffReader(file);
            return Decode(aiff, aiff.Frames, name);
        }
        if (!mark.SequenceEqual("RIFF"u8) && !mark.SequenceEqual("RF64"u8))
            throw new InputException($"{name}: is not a WAV or AIFF file");
        using var wav = new WaveFileReader(UnfinishedWav.WithTrueSizes(file));
        var encoding = wav.WaveFormat.Encoding;
        if (encoding is not (WaveFormatEncoding.Pcm or WaveFormatEncoding.IeeeFloat or WaveFormatEncoding.Extensible))
            throw new FormatException($"it is compressed as {encoding}; save it as PCM or floats");
        return Decode(wav.ToSampleProvider(), Math.Min(wav.Length, file.Length) / wav.BlockAlign, name);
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
        while (count < samples.Length)
        {
            var read = source.Read(block);
            if (read <= 0)
                break;
            for (var i = 0; i < read && count < samples.Length; i++)
            {
                if (i % fileChannels >= channels)
                    continue;
                samples[count] = Math.Abs(block[i]) > Quietest ? Math.Clamp(block[i], -Loudest, Loudest) : 0;
                count++;
            }
        }
        count -= count % channels;
        if (count == 0 || rate <= 0)
            throw new InputException($"{name}: holds no sound");
        return new SoundFile(count == samples.Length ? samples : samples[..count], channels, rate);
    }
}
