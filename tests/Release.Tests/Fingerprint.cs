namespace LiveScales.Release.Tests;

/// <summary>A small stand-in for a stereo sound, which still shows any change of pitch, phase or level.</summary>
/// <param name="Samples">Every 61st sample of the left channel, and then of the right.</param>
/// <param name="Levels">The RMS of each 10 ms of each channel, which covers the samples that were left out.</param>
internal sealed record Fingerprint(int Rate, int Frames, float[] Samples, float[] Levels)
{
    /// <summary>The largest distance that rounding can explain. The README has the measurements.</summary>
    public const double Tolerance = 1e-4;

    /// <summary>The stride is prime, so that it falls on every position within a block.</summary>
    private const int Stride = 61;

    public double Peak => Samples.Max(Math.Abs);

    /// <summary>This is the level of the whole sound.</summary>
    public double Decibels => Sound.Decibels(RmsOf(Levels));

    public static Fingerprint Of(Sound sound)
    {
        float[][] channels = [sound.Left, sound.Right];
        var samples = channels.SelectMany(channel => channel.Where((_, frame) => frame % Stride == 0));
        var levels = channels.SelectMany(channel => channel.Chunk(sound.Rate / 100)).Select(RmsOf);
        return new Fingerprint(sound.Rate, sound.Left.Length, [.. samples], [.. levels]);
    }

    public static Fingerprint Read(string path)
    {
        using var file = new BinaryReader(File.OpenRead(path));
        var rate = file.ReadInt32();
        var frames = file.ReadInt32();
        var samples = ReadList(file);
        var levels = ReadList(file);
        return new Fingerprint(rate, frames, samples, levels);
    }

    public void Write(string path)
    {
        using var file = new BinaryWriter(File.Create(path));
        file.Write(Rate);
        file.Write(Frames);
        WriteList(file, Samples);
        WriteList(file, Levels);
    }

    /// <summary>Gives the largest difference of a sample or a level, as a share of the pinned sound's peak.</summary>
    public double DistanceFrom(Fingerprint pinned) => Differences(pinned).Max(found => found.Distance);

    /// <summary>Fails unless this is the pinned sound, and says when the two part.</summary>
    public void AssertSameAs(Fingerprint pinned)
    {
        Assert.Equal(pinned.Rate, Rate);
        Assert.Equal(pinned.Frames, Frames);
        var faults = Differences(pinned).Where(found => found.Distance > Tolerance).ToList();
        if (faults.Count == 0)
            return;
        var worst = faults.MaxBy(found => found.Distance);
        Assert.Fail($"The sound differs from about {faults.Min(found => found.Seconds):F3} s, and most at "
            + $"{worst.Seconds:F3} s: by {worst.Distance:E2} of its peak, where {Tolerance:E2} is allowed.");
    }

    private static float RmsOf(float[] window) => (float)Math.Sqrt(window.Average(sample => (double)sample * sample));

    private static float[] ReadList(BinaryReader file)
    {
        var values = new float[file.ReadInt32()];
        for (var i = 0; i < values.Length; i++)
            values[i] = file.ReadSingle();
        return values;
    }

    private static void WriteList(BinaryWriter file, float[] values)
    {
        file.Write(values.Length);
        foreach (var value in values)
            file.Write(value);
    }

    private IEnumerable<(double Seconds, double Distance)> Differences(Fingerprint pinned) =>
        Differences(Samples, pinned.Samples, pinned.Peak).Concat(Differences(Levels, pinned.Levels, pinned.Peak));

    private IEnumerable<(double Seconds, double Distance)> Differences(float[] actual, float[] pinned, double peak)
    {
        var perChannel = pinned.Length / 2;
        for (var i = 0; i < Math.Min(actual.Length, pinned.Length); i++)
        {
            var seconds = (double)(i % perChannel) / perChannel * Frames / Rate;
            var distance = Math.Abs(actual[i] - pinned[i]) / peak;
            yield return (seconds, double.IsNaN(distance) ? double.PositiveInfinity : distance);
        }
    }
}
