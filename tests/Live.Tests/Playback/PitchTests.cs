namespace LiveScales.Live.Tests.Playback;

public class PitchTests
{
    [Fact]
    public void A_degree_follows_the_scale_and_a_frequency_does_not()
    {
        var sound = CuePlayer.Render("""
            0 /set voice sine dur 2
            0 /note/play degree -5
            0 /note/play freq 500
            1 /scale/set 0 2 3 5 7 8 10
            1 /tuning/root 60 200
            """);

        sound.From(0.1, 0.9).HasPitches(0.01, Sound.StepHz(-8), 500);
        sound.From(1.2, 1.9).HasPitches(0.01, 200 * Math.Pow(2, -9 / 12.0), 500);
    }

    [Theory]
    [InlineData("/tuning/edo 13 3", "key 74", 3 * 1.088182243463)]
    [InlineData("/tuning/ratios 9/8 1.25 3/2 5/2", "key 59", 0.6)]
    [InlineData("/tuning/cents 100 500 1300", "key 64", 2.244924096619)]
    [InlineData("/tuning/edo 13 3", "key 60 octave -1", 1 / 3.0)]
    [InlineData("/tuning/name JUST", "degree 2", 1.25)]
    [InlineData("/tuning/edo 12", "key 60.5 detune 50", 1.059463094359)]
    [InlineData("/tuning/edo 12", "degree 0.5", 1.059463094359)]
    public void Any_period_repeats_in_both_directions(string tuning, string pitch, double ratio) =>
        CuePlayer.Render($"0 {tuning}\n0 /note/play {pitch} voice sine").From(0.1, 0.9)
            .HasPitches(0.01, Sound.StepHz(0) * ratio);

    [Fact]
    public void A_glide_takes_its_time_and_is_even_in_cents()
    {
        var sound = CuePlayer.Render("0 /tuning/glide 2\n0 /note/play key 84 dur 3 voice sine\n0.5 /tuning/edo 13");
        var from = Sound.StepHz(24);
        var to = Sound.StepHz(24, 13);

        Assert.Equal(0, Sound.Cents(sound.From(1.48, 1.52).PitchNear(Math.Sqrt(from * to)), Math.Sqrt(from * to)), 0.2);
        sound.From(2.51, 3).HasPitches(0.01, to);
    }
}
