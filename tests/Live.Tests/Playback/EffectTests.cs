namespace LiveScales.Live.Tests.Playback;

public class EffectTests
{
    private const string Blip = "/note/play voice sine freq 1000 dur 0.05 release 0.01";

    [Fact]
    public void Echoes_come_on_time_and_fall_by_the_feedback()
    {
        var sound = CuePlayer.Render($"0 /delay 0.25 0.5\n0.5 {Blip} delay 1");
        double Echo(int number) => sound.From(0.515 + 0.25 * number, 0.545 + 0.25 * number).AmplitudeAt(1000);

        Assert.Equal(1, Echo(1) / Echo(0), 0.02);
        Assert.Equal(0.5, Echo(2) / Echo(1), 0.02);
        Assert.InRange(sound.From(0.6, 0.749).Peak, 0, 1e-6);
    }
}
