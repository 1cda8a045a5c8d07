using LiveScales.Engine.Models.Loop;
using LiveScales.Theory;
using LiveScales.Theory.Tunings;

namespace LiveScales.Worker.Sounds;

/// <summary>A sound file is read whole, for a buffer. Of more than two channels, the first two are kept.</summary>
/// <param name="Samples">The samples, interleaved and all finite.</param>
/// <param name="Channels">The number of channels, 1 or 2.</param>
/// <param name="Rate">The sample rate in Hz.</param>
/// <param name="Sampler">The file's own root and loop.</param>
/// <param name="Warnings">What will not be played as the file asks, each with the file's name.</param>
internal sealed record SoundFile(
    float[] Samples, int Channels, int Rate, SamplerSettings Sampler, List<string> Warnings)
{
    /// <summary>A sound may have this many samples, which is eleven minutes of stereo at 48 kHz.</summary>
    public const int MostSamples = 1 << 26;

    private const int MostChannels = 2;
    private const int BlockFrames = 4096;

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
        if (target is not { Exists: true, Length: > 0 })
            throw SampleReader.NotASound(name);

        using var file = File.OpenRead(path);
        var reader = SampleReader.Open(file, name);
        var channels = Math.Min(reader.Channels, MostChannels);
        if (reader.Frames == 0)
            throw new InputException($"{name}: holds no sound");
        if (reader.Frames * channels > MostSamples)
            throw new InputException($"{name}: has {reader.Frames * channels} samples, and the limit is {MostSamples}");

        List<string> warnings = [.. DoubtsAbout(reader).Select(doubt => $"{name}: {doubt}")];
        return new SoundFile(ReadSamples(reader, channels), channels, reader.Rate, SamplerOf(reader), warnings);
    }

    private static float[] ReadSamples(SampleReader reader, int channels)
    {
        var samples = new float[reader.Frames * channels];
        var block = new float[BlockFrames * reader.Channels];
        for (var firstFrame = 0; firstFrame < reader.Frames; firstFrame += BlockFrames)
        {
            var frames = reader.Read(block) / reader.Channels;
            for (var frame = 0; frame < frames; frame++)
            {
                var kept = samples.AsSpan((firstFrame + frame) * channels, channels);
                for (var channel = 0; channel < channels; channel++)
                    kept[channel] = Limit(block[frame * reader.Channels + channel]);
            }
        }

        return samples;
    }

    private static float Limit(float sample) => Math.Abs(sample) > Quietest ? Math.Clamp(sample, -Loudest, Loudest) : 0;

    /// <summary>Many programs state a loop's end one frame too late, so that much may lie beyond the sound.</summary>
    private static bool Fits(StatedLoop loop, long frames) =>
        loop.Start + 1 < Math.Min(loop.End, frames) && loop.End <= frames + 1;

    private static SamplerSettings SamplerOf(SampleReader reader)
    {
        var rootHz = reader.Header.RootNote is { } note ? Pitch.NoteToHz(note) : 0;
        if (reader.Header.Loop is { } loop && Fits(loop, reader.Frames))
            return new SamplerSettings(rootHz, (int)loop.Start, (int)Math.Min(loop.End, reader.Frames));
        return new SamplerSettings(rootHz);
    }

    private static IEnumerable<string> DoubtsAbout(SampleReader reader)
    {
        if (reader.Frames < reader.StatedFrames)
            yield return $"is cut short, and holds {reader.Frames} of its {reader.StatedFrames} frames";
        if (reader.Channels > MostChannels)
            yield return $"has {reader.Channels} channels, and only the first two are played";
        if (reader.Header.Loop is not { } loop)
            yield break;

        if (!Fits(loop, reader.Frames))
            yield return $"its loop, from frame {loop.Start} to {loop.End - 1}, does not fit the sound and is ignored";
        else if (!loop.IsForward)
            yield return "its loop is meant to run backwards or both ways, and is played forwards";
    }
}
