namespace LiveScales.Host.Tests.Voices;

public class LevelTests
{
    private const string Sine = "0 /set voice sine\n";

    [Theory]
    [InlineData("formant")]
    [InlineData("sine")]
    [InlineData("saw")]
    public void Notes_start_on_their_sample(string voice)
    {
        int[] frames = [0, 4801, 9631, 14417, 19232];
        var sound = Offline.Render(string.Concat(
            frames.Select(frame => $"{frame / 48000.0:R} /note/play voice {voice} dur 0.03 release 0.01\n")));

        Assert.Equal(frames.Length, sound.Onsets().Count);
        Assert.All(sound.Onsets().Zip(frames), onset => Assert.InRange(onset.First - onset.Second, 0, 1));
    }

    [Fact]
    public void The_envelope_passes_through_its_stages_on_time()
    {
        var sound = Offline.Render(
            "0 /note/play voice sine freq 4000 pan -1 amp 0.8 attack 0.2 decay 0.2 level 0.5 dur 0.6 release 0.3");
        double LevelAt(double seconds) => sound.From(seconds - 0.001, seconds + 0.001).AmplitudeAt(4000);

        Assert.Equal(0.4, LevelAt(0.1), 0.002);
        Assert.Equal(0.8, LevelAt(0.2), 0.01);
        Assert.Equal(0.4, LevelAt(0.5), 0.001);
        Assert.Equal(0.4 * (Math.Exp(-2) - Math.Exp(-4)) / (1 - Math.Exp(-4)), LevelAt(0.75), 0.001);
        Assert.InRange(Array.FindLastIndex(sound.Left, sample => sample != 0), 43200 - 32, 43200 + 32);
        Assert.InRange(sound.Seconds, 0.9, 0.92);
    }

    [Theory]
    [InlineData(-1, 1, 0)]
    [InlineData(0, 0.70711, 0.70711)]
    [InlineData(0.5, 0.38268, 0.92388)]
    public void Pan_is_at_equal_power(double pan, double left, double right)
    {
        var sound = Offline.Render($"{Sine}0 /note/play freq 440 amp 0.5 pan {pan}", 0.5).From(0.1);

        Assert.Equal(0.5 * left, sound.AmplitudeAt(440), 1e-5);
        Assert.Equal(0.5 * right, sound.Swapped.AmplitudeAt(440), 1e-5);
    }

    [Fact]
    public void Velocity_and_volume_scale_the_level() => Assert.Equal(
        0.1 * 0.5 * Math.Pow(64 / 127.0, 2),
        Offline.Render($"{Sine}0 /volume 0.5\n0 /note/on 69 64 pan -1", 0.5).From(0.1).AmplitudeAt(440), 1e-6);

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
        var clean = Offline.Render(Note, 0.6);
        var changed = Offline.Render($"{Note}0.3137 {change}", 0.6);

        Assert.NotEqual(clean.Left, changed.Left);
        Assert.InRange(changed.SteepestStep, 0,
            clean.SteepestStep * (change.StartsWith("/note/on", StringComparison.Ordinal) ? 2 : 1.02));
    }

    [Fact]
    public void A_retuned_formant_note_has_no_step_steeper_than_it_has_at_rest_on_the_way()
    {
        var steepestAtRest = Enumerable.Range(0, 11)
            .Max(i => Offline.Render($"0 /note/play key {67 - 0.258 * i} vowel tenorA", 0.3).SteepestStep);

        Assert.InRange(Offline.Render("0 /note/play key 67 vowel tenorA\n0.5 /tuning/edo 19").SteepestStep,
            0, steepestAtRest * 1.02);
    }

    [Fact]
    public void A_stolen_voice_fades_and_the_oldest_goes_first()
    {
        var offline = new Offline(voices: 2);
        var sound = offline.Play(
            $"{Sine}0 /note/play freq 100\n0.1 /note/play freq 170 pan 1\n0.3025 /note/play freq 290 pan 1", 0.8);

        Assert.InRange(sound.SteepestStep, 0, sound.From(0.05, 0.3).SteepestStep * 1.02);
        Assert.Equal(0, sound.From(0.32).Left.Max());
        sound.From(0.35).Swapped.HasPitches(0.01, 170, 290);
        Assert.Equal(1, offline.Synth.StolenVoices);
    }

    [Fact]
    public void A_released_voice_is_stolen_before_a_held_one() => new Offline(voices: 2)
        .Play($"{Sine}0 /note/play freq 100\n0.1 /note/play freq 170 dur 0.1 release 5\n0.3 /note/play freq 290", 0.8)
            .From(0.35).HasPitches(0.01, 100, 290);

    [Fact]
    public void The_guard_holds_any_chord_within_full_scale_and_recovers()
    {
        var chord = string.Concat(
            Enumerable.Range(30, 60).Select(key => $"0.2 /note/play key {key} amp 5 attack 0 dur 0.3 release 0\n"));
        const string Quiet = "0 /note/play voice sine freq 440 amp 0.85 pan -1 dur 4\n";
        var sound = Offline.Render(Quiet + chord);
        var alone = Offline.Render(Quiet);

        Assert.InRange(sound.Peak, 0.95, 1);
        Assert.Equal(0.85, alone.From(0.1, 0.5).AmplitudeAt(440), 1e-5);
        Assert.Equal(alone.From(0, 0.2).Left, sound.From(0, 0.2).Left);
        Assert.Equal(alone.From(3, 4).Left, sound.From(3, 4).Left);
    }

    [Fact]
    public void The_guard_turns_a_loud_note_down_rather_than_distorting_it()
    {
        var sound = Offline.Render("0 /note/play voice sine freq 50 amp 8").From(0.2, 1);

        Assert.InRange(Sound.Decibels(sound.AmplitudeAt(150) / sound.AmplitudeAt(50)), -200, -70);
    }

    [Fact]
    public void A_note_with_an_id_can_be_held_changed_and_released()
    {
        var sound =
            Offline.Render($"{Sine}0 /note/play id 7 dur 0 degree 0\n1.5 /note/set 7 freq 300\n2 /note/release 7 0.02");

        sound.From(1.6, 2).HasPitches(0.01, 300);
        Assert.InRange(sound.Seconds, 2.02, 2.04);
    }

    [Fact]
    public void A_note_stops_the_others_of_its_cut_group()
    {
        var sound = Offline.Render(
            $"{Sine}0 /note/play freq 200 cut 1\n0 /note/play freq 300 cut 2\n0.2 /note/play freq 400 cut 1")
                .From(0.3, 0.9);

        sound.HasPitches(0.01, 300, 400);
        Assert.InRange(sound.AmplitudeAt(200), 0, 1e-5);
    }
}
