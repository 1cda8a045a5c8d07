using LiveScales.Host.Processes;

namespace LiveScales.Host.Tests.Processes;

public class WatchdogTests
{
    [Theory]
    [InlineData("deadlocked", 0.01, false, 3)]
    [InlineData("spinning", 1, true, 3)]
    [InlineData("spinning on a busy machine", 0.25, true, 6)]
    [InlineData("starved", 0.01, true, 30)]
    public void A_silent_worker_is_given_up_once_it_has_had_its_chance(
        string state, double shareOfCore, bool wantsToRun, double expectedSeconds)
    {
        var seconds = 0.0;
        var watchdog = new Watchdog(() => new(TimeSpan.FromSeconds(100 + seconds * shareOfCore), wantsToRun));
        watchdog.NoteAnswer();

        do
            seconds += Watchdog.PingMilliseconds / 1000.0;
        while (!watchdog.FindsHang());

        Assert.Equal((state, expectedSeconds), (state, seconds));
    }

    [Fact]
    public void A_worker_has_30_seconds_to_start()
    {
        var watchdog = new Watchdog(() => default);

        Assert.Equal(119, Enumerable.Range(0, 200).TakeWhile(_ => !watchdog.FindsHang()).Count());
    }

    [Fact]
    public void A_worker_that_answers_is_not_looked_at()
    {
        var watchdog = new Watchdog(() => throw new InvalidOperationException("Looking makes garbage."));

        for (var ping = 0; ping < 200; ping++)
        {
            watchdog.NoteAnswer();
            Assert.False(watchdog.FindsHang());
        }
    }

    [Needs("sh")]
    public void A_busy_process_is_told_from_a_sleeping_one()
    {
        using var busy = new OutsideProgram("sh", ["-c", "while :; do :; done"]);
        using var asleep = new OutsideProgram("sh", ["-c", "exec sleep 100"]);

        Wait.Until(() => Watchdog.VitalsOf(busy.Id) is { WantsToRun: true, ProcessorTime.Ticks: > 0 });
        Wait.Until(() => !Watchdog.VitalsOf(asleep.Id).WantsToRun);
        Assert.True(Watchdog.VitalsOf(busy.Id).WantsToRun);
    }
}
