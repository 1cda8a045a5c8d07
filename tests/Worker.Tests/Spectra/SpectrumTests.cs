using LiveScales.Protocol.Pipe;
using LiveScales.Theory;
using LiveScales.Worker.Spectra;
using NAudio.Wave;

namespace LiveScales.Worker.Tests.Spectra;

public class SpectrumTests
{
    [Theory]
    [InlineData(1000)]
    [InlineData(1500)]
    [InlineData(1511.72)]
    [InlineData(20000)]
    public void A_full_scale_sine_is_near_0_dB_at_its_own_frequency(double hz)
    {
        var spectrum = Spectrum.Of([Sine(hz, 2048)], 2048, 48000);
        Assert.Equal(hz, spectrum.PeakHz!.Value, 0.05);
        Assert.InRange(spectrum.Db.Max(), -0.7, 0);
        Assert.InRange(spectrum.Db[400], Spectrum.FloorDb, -120);
    }

    [Fact]
    public void A_file_is_plotted_and_a_damaged_one_is_named()
    {
        using var scratch = new Scratch();
        var path = scratch.PathOf("a&b.wav");
        var samples = Sine(440, 9000).Zip(Sine(3000, 9000), (left, right) => new[] { left, right });
        using (var wav = new WaveFileWriter(path, WaveFormat.CreateIeeeFloatWaveFormat(48000, 2)))
        {
            foreach (var sample in samples.SelectMany(frame => frame))
                wav.WriteSample(sample);
        }
        Assert.Contains("a&amp;b.wav: peak at 3000 Hz", SpectrumPicture.Draw(path, new(), StereoSide.Right));

        var bytes = File.ReadAllBytes(path)[..2000];
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            var damaged = bytes[..(trial < 100 ? trial : bytes.Length)];
            if (trial >= 100)
                damaged[random.Next(100)] = (byte)random.Next(256);
            var bad = scratch.Write("bad.wav", damaged);
            if (Record.Exception(() => SpectrumPicture.Draw(bad, new(), size: 256)) is { } error)
                Assert.Contains("bad.wav", Assert.IsType<InputException>(error).Message);
        }
    }

    private static float[] Sine(double hz, int frames) =>
        [.. Enumerable.Range(0, frames).Select(frame => (float)Math.Sin(Math.Tau * hz * frame / 48000))];
}
