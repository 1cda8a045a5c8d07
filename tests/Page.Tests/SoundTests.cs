using System.Text.Json;
using LiveScales.Audio.Recording;
using LiveScales.Engine.Blocks;
using LiveScales.Host;
using LiveScales.Live.Callback;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Pipe;
using LiveScales.Theory;
using LiveScales.Worker.Spectra;

namespace LiveScales.Web.Tests;

/// <summary>The spectrum and the recorder, as they are used without a page.</summary>
[Collection(nameof(Theatre))]
public class SoundTests(Theatre theatre)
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
    public void The_ring_fills_only_while_it_is_read_and_never_gives_stale_samples()
    {
        var ring = new RecentSamples(1000);
        var latest = new float[4];
        var silence = new AudioBuffer(AudioBuffer.Stereo, 2000).Block;
        ring.Write(StereoBlock([1, 2, 3, 4], [0, 0, 0, 0]));
        Assert.False(ring.TryRead(StereoSide.Left, latest));
        ring.Write(StereoBlock([1, 2, 3, 4, 5], [1, 0, 1, 0, 1]));
        Assert.True(ring.TryRead(StereoSide.Both, latest));
        Assert.Equal([1, 2, 2, 3], latest);
        ring.Write(silence);
        ring.Write(silence);
        Assert.False(ring.TryRead(StereoSide.Left, latest));
    }

    [Fact]
    public void The_query_gives_the_live_spectrum()
    {
        using var osc = new OscClient(theatre.Server.Port);
        osc.Send("/panic");
        osc.Send("/note/play", "freq", 1000, "voice", "sine", "pan", 1, "amp", 0.1, "dur", 100, "levelEnv", "none");
        theatre.Server.LetPlay(0.5);
        var spectrum = JsonDocument.Parse((string)osc.Ask("server/spectrum", "right")[0]!).RootElement;
        Assert.Equal(1000, spectrum.GetProperty("peak_hz").GetDouble(), 0.1);
        Assert.Equal(-20, spectrum.GetProperty("db")[43].GetDouble(), 0.7);
    }

    [Fact]
    public void A_file_is_plotted_and_a_damaged_one_is_named()
    {
        using var scratch = new Scratch();
        var path = scratch.PathOf("a&b.wav");
        using (var wav = new WavWriter(path, 48000, AudioBuffer.Stereo))
            wav.Write(StereoBlock(Sine(440, 9000), Sine(3000, 9000)));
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

    [Fact]
    public void Recording_refuses_what_it_cannot_do_and_keeps_earlier_takes()
    {
        using var scratch = new Scratch();
        using var osc = new OscClient(theatre.Server.Port);
        string Answer(string address, params object?[] arguments)
        {
            osc.Send(address, arguments);
            return $"{osc.Receive(LiveServer.Patience)}";
        }

        var earlier = scratch.Write("take.wav", "an earlier take");
        Assert.Contains("nothing is being recorded", Answer("/record/stop"));
        Assert.Contains("must end in .wav", Answer("/record/start", scratch.PathOf("notes.txt")));
        Assert.StartsWith("/error /record/start", Answer("/record/start", scratch.PathOf("missing/take.wav")));
        Assert.Equal($"/reply/record/start {scratch.PathOf("take-2.wav")}", Answer("/record/start", earlier));
        Assert.Contains("already", Answer("/record/start"));
        Assert.Equal($"/reply/record/stop {scratch.PathOf("take-2.wav")}", Answer("/record/stop"));
        Assert.Equal("an earlier take", File.ReadAllText(earlier));
    }

    private static float[] Sine(double hz, int frames) =>
        [.. Enumerable.Range(0, frames).Select(frame => (float)Math.Sin(Math.Tau * hz * frame / 48000))];

    private static AudioBlock StereoBlock(float[] left, float[] right) =>
        new((float[])[.. left, .. right], AudioBuffer.Stereo, left.Length, left.Length);
}
