namespace LiveScales.Host.Tests.Voices;

public class EnvelopeTests
{
    private const string Tone = "voice sine freq 4000 pan -1 amp 0.5";

    private static double LevelAt(Sound sound, double seconds) =>
        2 * sound.From(seconds - 0.001, seconds + 0.001).AmplitudeAt(4000);

    [Fact]
    public void A_level_envelope_follows_its_curves_waits_at_its_release_node_and_ends_the_note()
    {
        var sound = Offline.Render(
            $"0 /envelope/set e 2 -1 0  1 0.2 3  0.5 0.1 0  0.8 0.1 0  0 0.1 0\n0 /note/play {Tone} levelEnv e dur 1");

        Assert.Equal((1 - Math.Exp(1.5)) / (1 - Math.Exp(3)), LevelAt(sound, 0.1), 0.003);
        Assert.Equal(0.75, LevelAt(sound, 0.25), 0.003);
        Assert.Equal(0.5, LevelAt(sound, 0.9), 0.001);
        Assert.Equal(0.65, LevelAt(sound, 1.05), 0.003);
        Assert.InRange(sound.Seconds, 1.2, 1.22);
    }

    [Fact]
    public void It_loops_between_its_loop_and_release_nodes_until_released()
    {
        var sound = Offline.Render(
            $"0 /envelope/set e 3 1 0  0.2 0.1 0  1 0.1 0  0.2 0.1 0  0 0.05 0\n0 /note/play {Tone} levelEnv e dur "
            + $"1.05");

        Assert.All([0.15, 0.35, 0.55, 0.95], seconds => Assert.Equal(0.6, LevelAt(sound, seconds), 0.005));
        Assert.InRange(sound.Seconds, 1.1, 1.12);
    }

    [Theory]
    [InlineData("-1 -1 1", 0.03)]
    [InlineData("-1 -1 0 0.7 0.1 0", 0.13)]
    [InlineData("2 0 0 1 0 0 0.5 0 0", 0.72)]
    public void An_envelope_that_does_not_end_in_silence_still_lets_the_note_end(string shape, double atMost) =>
        Assert.InRange(Offline.Render($"0 /envelope/set e {shape}\n0 /note/play {Tone} levelEnv e dur 0.5").Seconds,
            0.005, atMost);

    [Fact]
    public void Editing_an_envelope_reaches_a_note_that_is_waiting_on_it()
    {
        var sound = Offline.Render(
            $"0 /envelope/set e 1 -1 0 1 0.01 0 0 0.1 0\n0 /note/play {Tone} levelEnv e\n0.5 /envelope/set e 1 -1 0 "
            + $"0.25 0.01 0 0 0.1 0");

        Assert.Equal((1, 0.25), (Math.Round(LevelAt(sound, 0.4), 3), Math.Round(LevelAt(sound, 0.6), 3)));
    }

    [Fact]
    public void A_pitch_envelope_adds_cents()
    {
        var sound = Offline.Render(
            "0 /envelope/set scoop -1 -1 -200 0 0.2 0\n0 /note/play voice sine freq 2000 pitchEnv scoop");

        Assert.Equal(-100, Sound.Cents(sound.From(0.095, 0.105).PitchNear(1888), 2000), 1.0);
        sound.From(0.25, 1).HasPitches(0.01, 2000);
    }

    [Fact]
    public void A_vowel_envelope_passes_through_the_vowels()
    {
        var sound =
            Offline.Render("0 /envelope/set talk -1 -1 0 4 2 0\n0 /note/play freq 50 vowel tenorA vowelEnv talk dur 3");
        int SecondFormant(double seconds) => 50 * Enumerable.Range(12, 30)
            .MaxBy(harmonic => sound.From(seconds - 0.04, seconds + 0.04).AmplitudeAt(50 * harmonic));

        Assert.InRange(SecondFormant(1), 1800, 1900);
        Assert.Equal(600, SecondFormant(2.5));
    }
}
