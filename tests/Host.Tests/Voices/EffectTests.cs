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

    [Fact]
    public void Only_the_notes_that_send_are_heard_in_an_effect()
    {
        var tail = Offline.Render($"0 {Blip} delay 1\n0 /note/play voice sine freq 300 dur 0.05 release 0.01")
            .From(0.385, 0.425);

        Assert.InRange(tail.AmplitudeAt(300) / tail.AmplitudeAt(1000), 0, 1e-3);
    }

    [Fact]
    public void Panic_silences_the_tails_without_a_click()
    {
        const string Cues = "0 /note/play voice sine freq 100 dur 0.5 reverb 1 delay 1\n";
        var sound = Offline.Render(Cues + "0.8 /panic", 2);

        Assert.InRange(sound.SteepestStep, 0, Offline.Render(Cues, 2).SteepestStep * 1.02);
        Assert.InRange(sound.From(0.83).Peak, 0, 1e-6);
    }

    [Theory]
    [InlineData("/delay 0.1013")]
    [InlineData("/delay 0.375 0.9")]
    [InlineData("/reverb 20 1")]
    [InlineData("/set reverb 0 delay 0")]
    public void Changing_an_effect_while_it_rings_makes_no_click(string change)
    {
        var sound = Offline.Render(
            $"0 /set reverb 0.5 delay 1\n0 /note/play voice sine freq 110 dur 2 attack 0.1\n1.0021 {change}", 1.5);

        // The steepest that a tone of this level can be at 110 Hz.
        Assert.InRange(sound.SteepestStep, 0, 1.1 * sound.Peak * 2 * Math.PI * 110 / 48000);
    }
}
