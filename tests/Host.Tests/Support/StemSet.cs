namespace LiveScales.Host.Tests;

/// <summary>A stem set is a mix and its folder of stems, read from the disk.</summary>
internal sealed class StemSet(string mixPath, string folder)
{
    /// <summary>Floats that are added in another order differ by less than this, which is 120 dB down.</summary>
    private const double Rounding = 1e-6;

    private readonly float[][] mix = Sound.ReadChannels(mixPath, out _);

    private readonly Dictionary<string, Sound> stems =
        Directory.GetFiles(folder).ToDictionary(path => Path.GetFileNameWithoutExtension(path), Sound.Read);

    public IEnumerable<string> Names => stems.Keys.Order(StringComparer.Ordinal);

    public int Frames => mix[0].Length;

    public Sound this[string name] => stems[name];

    /// <summary>Asserts that every stem is as long as the mix, and that they add up to the sum of its pairs.</summary>
    public void AddUpToMix()
    {
        Assert.All(stems.Values, stem => Assert.Equal(Frames, stem.Left.Length));
        AssertSameSums(stems.Values.Select(stem => stem.Left), mix.Where((_, channel) => channel % 2 == 0));
        AssertSameSums(stems.Values.Select(stem => stem.Right), mix.Where((_, channel) => channel % 2 == 1));
    }

    /// <summary>Asserts that the pair that begins at a channel, counted from 1, holds just these stems.</summary>
    public void PairHolds(int firstChannel, params string[] names)
    {
        AssertSameSums(names.Select(name => stems[name].Left), [mix[firstChannel - 1]]);
        AssertSameSums(names.Select(name => stems[name].Right), [mix[firstChannel]]);
    }

    private void AssertSameSums(IEnumerable<float[]> added, IEnumerable<float[]> subtracted)
    {
        var residue = new double[Frames];
        foreach (var channel in added)
            Accumulate(residue, channel, sign: 1);
        foreach (var channel in subtracted)
            Accumulate(residue, channel, sign: -1);
        Assert.InRange(residue.Max(Math.Abs), 0, Rounding);
    }

    private static void Accumulate(double[] sum, float[] channel, int sign)
    {
        for (var frame = 0; frame < sum.Length; frame++)
            sum[frame] += sign * channel[frame];
    }
}
