namespace LiveScales.Host.Tests.Voices;

public class EffectTests
{
    private const string Blip = "/note/play voice sine freq 1000 dur 0.05 release 0.01";

    [Fact]
    public void The_reverb_is_stereo_decays_in_its_time_and_then_lets_the_render_end()
    {
        var sound = Offline.Render("0 /reverb 1 0\n0 /note/play freq 70 dur 0.05 release 0.01 breath 1 reverb 1");

        Assert.Equal(-30, Sound.Decibels(sound.From(0.7, 0.9).Rms / sound.From(0.2, 0.4).Rms), 5.0);
        Assert.NotEqual(sound.From(0.2, 0.4).Left, sound.From(0.2, 0.4).Right);
        Assert.InRange(sound.Seconds, 1, 3);
    }

    [Fact]
    public void Echoes_come_on_time_and_fall_by_the_feedback()
    {
        var sound = Offline.Render($"0 /delay 0.25 0.5\n0.5 {Blip} delay 1");
        double Echo(int number) => sound.From(0.515 + 0.25 * number, 0.545 + 0.25 * number).AmplitudeAt(1000);

        Assert.Equal(1, Echo(1) / Echo(0), 0.02);
        Assert.Equal(0.5, Echo(2) / Echo(1), 0.02);
        Assert.InRange(sound.From(0.6, 0.749).Peak, 0, 1e-6);
    }
}
