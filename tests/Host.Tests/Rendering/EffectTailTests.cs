namespace LiveScales.Host.Tests.Rendering;

public class EffectTailTests
{
    [Fact]
    public void The_reverb_is_stereo_decays_in_its_time_and_then_lets_the_render_end()
    {
        var sound = CueRenderer.Render("0 /reverb 1 0\n0 /note/play freq 70 dur 0.05 release 0.01 breath 1 reverb 1");

        Assert.Equal(-30, Sound.Decibels(sound.From(0.7, 0.9).Rms / sound.From(0.2, 0.4).Rms), 5.0);
        Assert.NotEqual(sound.From(0.2, 0.4).Left, sound.From(0.2, 0.4).Right);
        Assert.InRange(sound.Seconds, 1, 3);
    }
}
