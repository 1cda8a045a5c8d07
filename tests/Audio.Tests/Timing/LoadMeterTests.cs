using LiveScales.Audio.Timing;

namespace LiveScales.Audio.Tests.Timing;

public class LoadMeterTests
{
    private const double BlockSeconds = 128 / 48000.0;

    [Fact]
    public void A_steady_overload_sheds_enough_voices_to_keep_up()
    {
        var meter = new LoadMeter();
        var voices = 3000;
        for (var block = 0; block < 20; block++)
            voices -= meter.Observe(BlockSeconds * voices / 2000, BlockSeconds, voices);

        Assert.InRange(voices, 1390, 1410);
    }

    [Fact]
    public void Lone_stalls_shed_nothing_but_show_in_the_percentile()
    {
        var meter = new LoadMeter();
        for (var block = 0; block < 1000; block++)
            meter.Observe(block % 100 == 0 ? 0.05 : 0.001, BlockSeconds, voices: 1000);

        Assert.Equal(0, meter.VoicesShed);
        Assert.InRange(meter.MillisecondsWithin(0.5), 1, 1.03);
        Assert.InRange(meter.MillisecondsWithin(0.999), 50, 51.5);
    }
}
