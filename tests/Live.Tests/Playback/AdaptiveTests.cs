namespace LiveScales.Live.Tests.Playback;

public class AdaptiveTests
{
    private const string Sine = "0 /set voice sine release 0.01\n";

    private static string Chord(double at, double seconds, params int[] keys) =>
        string.Concat(keys.Select(key => $"{at} /note/play key {key} dur {seconds}\n"));

    [Theory]
    [InlineData("1", new[] { 60, 64, 67 }, new[] { 4, 5, 6 })]
    [InlineData("1 7", new[] { 60, 64, 67, 70 }, new[] { 4, 5, 6, 7 })]
    [InlineData("1 3", new[] { 60, 64, 67 }, new[] { 64, 81, 96 })]
    public void A_chord_settles_on_its_ratios(string setting, int[] keys, int[] ratios)
    {
        var sound = CuePlayer.Render($"{Sine}{Chord(0, 1.2, keys)}0.2 /tuning/adaptive {setting}").From(0.4, 1.2);
        var lowest = sound.PitchNear(Sound.StepHz(keys[0] - 60));

        sound.HasPitches(0.01, [.. ratios.Select(term => lowest * term / ratios[0])]);
    }

    [Fact]
    public void The_amount_says_how_far_and_a_note_given_in_hertz_is_left_alone() =>
        CuePlayer.Render($"{Sine}0 /tuning/adaptive 0.5\n{Chord(0, 1, 60, 64)}0 /note/play freq 390")
            .From(0.1, 1).HasPitches(0.01, Sound.StepHz((400 + 386.3137) / 2, 1200), 390);

    [Theory]
    [InlineData("1", 5)]
    [InlineData("1 5 2", 2)]
    public void Twenty_rounds_of_the_comma_pump_drift_no_further_than_the_bound(string setting, double boundCents)
    {
        // Common tones are held over, which is what makes strict just intonation sink by a comma a round.
        int[][] round = [[60, 64, 67], [60, 64, 69], [62, 65, 69], [59, 62, 67]];
        var chords = Enumerable.Repeat(round, 20).SelectMany(chord => chord).Append(round[0]).ToArray();
        var cues = chords.SelectMany(
            (chord, i) => (i == 0 ? [] : chords[i - 1].Except(chord)).Select(key => $"{i * 0.4} /note/off {key}\n")
            .Concat(chord.Except(i == 0 ? [] : chords[i - 1]).Select(key => $"{i * 0.4} /note/on {key} 100\n")));
        var sound = CuePlayer.Render($"{Sine}0 /tuning/adaptive {setting}\n{string.Concat(cues)}", 32.4);

        Assert.All([1, 10, 20], number =>
        {
            var tonic = sound.From(1.6 * number + 0.1, 1.6 * number + 0.4);
            var root = tonic.PitchNear(Sound.StepHz(0));
            Assert.InRange(Sound.Cents(root, Sound.StepHz(0)), -boundCents - 0.01, boundCents + 0.01);
            tonic.HasPitches(0.1, root * 1.25, root * 1.5);
        });
    }
}
