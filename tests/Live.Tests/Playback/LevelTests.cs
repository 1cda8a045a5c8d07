namespace LiveScales.Live.Tests.Playback;

public class LevelTests
{
    private const string Sine = "0 /set voice sine\n";

    [Fact]
    public void Velocity_and_volume_scale_the_level() => Assert.Equal(
        0.1 * 0.5 * Math.Pow(64 / 127.0, 2),
        CuePlayer.Render($"{Sine}0 /volume 0.5\n0 /note/on 69 64 pan -1", 0.5).From(0.1).AmplitudeAt(440), 1e-6);

    [Theory]
    [InlineData("/tuning/glide 0\n0.3137 /tuning/edo 11")]
    [InlineData("/tuning/root 60 250")]
    [InlineData("/panic")]
    [InlineData("/note/off 48")]
    [InlineData("/set release 0\n0.3137 /note/off 48")]
    [InlineData("/note/on 48 127")]
    [InlineData("/set amp 0")]
    [InlineData("/set level 0.1")]
    [InlineData("/set pan 1")]
    [InlineData("/volume 0")]
    [InlineData("/set vibrato 10")]
    [InlineData("/set voice loop")]
    [InlineData("/midi 224 0 0")]
    public void No_change_makes_a_step_steeper_than_the_clean_signal_has(string change)
    {
        const string Note = Sine + "0 /note/on 48 127\n";
        var clean = CuePlayer.Render(Note, 0.6);
        var changed = CuePlayer.Render($"{Note}0.3137 {change}", 0.6);

        Assert.NotEqual(clean.Left, changed.Left);
        Assert.InRange(changed.SteepestStep, 0,
            clean.SteepestStep * (change.StartsWith("/note/on", StringComparison.Ordinal) ? 2 : 1.02));
    }

    [Fact]
    public void A_note_with_an_id_can_be_held_changed_and_released()
    {
        var sound = CuePlayer.Render(
            $"{Sine}0 /note/play id 7 dur 0 degree 0\n1.5 /note/set 7 freq 300\n2 /note/release 7 0.02");

        sound.From(1.6, 2).HasPitches(0.01, 300);
        Assert.InRange(sound.Seconds, 2.02, 2.04);
    }
}
