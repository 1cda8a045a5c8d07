using LiveScales.Audio.Timing;

namespace LiveScales.Audio.Tests.Timing;

public class StallDetectorTests
{
    private const double CheckSeconds = 0.05;

    private readonly StallDetector detector = new(patienceSeconds: 1, startSeconds: 0, startCallbacks: 0);
    private double nowSeconds;
    private double blockSeconds = 128 / 48000.0;
    private long callbacks;

    [Theory]
    [InlineData(128, 48000, 1.05)]
    [InlineData(8192, 48000, 1.7)]
    [InlineData(8192, 8000, 5.1)]
    public void An_output_has_stalled_after_its_patience_and_four_blocks(int frames, int rate, double expectedSeconds)
    {
        blockSeconds = (double)frames / rate;
        Call();
        var lastCallSeconds = nowSeconds;

        Assert.Equal(expectedSeconds, SecondsUntilStall(), 0.001);
        Assert.Equal(lastCallSeconds, detector.LastCallSeconds);
    }

    [Fact]
    public void Gaps_on_a_busy_machine_do_not_add_up()
    {
        for (var gap = 0; gap < 100; gap++)
        {
            Call();
            for (var check = 0; check < 18; check++)
                Check();
            Assert.False(detector.HasStalled);
        }
    }

    [Fact]
    public void A_sleep_of_the_whole_process_is_not_held_against_the_output()
    {
        Call();

        Check(afterSeconds: 3600);

        Assert.False(detector.HasStalled);
        Assert.Equal(0.95, SecondsUntilStall(), 0.001);
    }

    [Fact]
    public void A_stall_is_found_even_if_every_check_is_late()
    {
        Call();

        for (var check = 0; check < 11; check++)
            Check(afterSeconds: 0.5);

        Assert.True(detector.HasStalled);
    }

    [Fact]
    public void A_long_callback_is_not_held_against_the_output()
    {
        Call();

        for (var check = 0; check < 200; check++)
            Check(isInCallback: true);

        Assert.False(detector.HasStalled);
    }

    [Fact]
    public void The_first_callback_is_given_longer() => Assert.Equal(3.05, SecondsUntilStall(), 0.001);

    [Fact]
    public void One_burst_of_callbacks_is_not_yet_a_return()
    {
        callbacks = 8;
        Check();
        Check();
        Assert.False(detector.HasKeptCalling);

        Call();

        Assert.True(detector.HasKeptCalling);
    }

    private void Call()
    {
        callbacks++;
        Check();
    }

    private void Check(double afterSeconds = CheckSeconds, bool isInCallback = false)
    {
        nowSeconds += afterSeconds;
        detector.Observe(nowSeconds, callbacks, isInCallback, blockSeconds);
    }

    private double SecondsUntilStall()
    {
        var startSeconds = nowSeconds;
        while (!detector.HasStalled && nowSeconds < startSeconds + 60)
            Check();
        return nowSeconds - startSeconds;
    }
}
