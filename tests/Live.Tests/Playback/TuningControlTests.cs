namespace LiveScales.Live.Tests.Playback;

public class TuningControlTests
{
    [Theory]
    [InlineData("/tuning/morph 0.25 12 19", "key 67", 0.75 * 700 + 0.25 * 8400 / 19)]
    [InlineData("/tuning/morph 0.25 12 19", "degree 4", 0.75 * 700 + 0.25 * 13200 / 19)]
    [InlineData("/tuning/edo 5\n0 /tuning/morph 0", "degree 6", 1100)]
    [InlineData("/tuning/edo 13 3\n0 /tuning/morph 0.5", "degree 7", (1200 + 1901.955) / 2)]
    [InlineData("/tuning/morph 1 12 just", "key 64", 386.3137)]
    [InlineData("/tuning/divisions 15.39", "key 69", 9 * 1200 / 15.39)]
    [InlineData("/tuning/period 3\n0 /tuning/divisions 12.6\n0 /tuning/divisions 13", "key 73", 1901.955)]
    [InlineData("/tuning/name just\n0 /tuning/period 2.02", "key 67", 701.955 * 1.014355293)]
    [InlineData("/tuning/generator 696.578", "key 64", 386.312)]
    [InlineData("/tuning/generator 696.578", "key 63", 310.266)]
    [InlineData("/tuning/generator 271 9 0", "key 61", 155)]
    public void Each_control_gives_the_pitch_expected(string control, string note, double cents) =>
        CuePlayer.Render($"0 {control}\n0 /note/play {note} voice sine", 1).From(0.1, 1)
            .HasPitches(0.01, Sound.StepHz(cents, 1200));

    [Theory]
    [InlineData("0 /tuning/edo 19\n", "/tuning/morph", 0, 1)]
    [InlineData("", "/tuning/divisions", 12, 31)]
    [InlineData("", "/tuning/period", 2, 1.5)]
    [InlineData("", "/tuning/generator", 700, 660)]
    [InlineData("0 /tuning/edo 12\n", "/tuning/adaptive", 0, 1)]
    [InlineData("", "/scale/saturate", 1, -2)]
    public void A_knob_at_100_messages_a_second_makes_no_click(string before, string address, double from, double to)
    {
        var turns = string.Concat(
            Enumerable.Range(0, 101).Select(i => $"{0.2 + i / 100.0} {address} {double.Lerp(from, to, i / 100.0)}\n"));
        var notes = $"{before}0 /set voice sine dur 2\n0 /note/play degree 2 pan -1\n0 /note/play key 60 pan 1\n";
        var sound = CuePlayer.Render(notes + turns, 1.6).From(0.1);

        // A click or a kink would show in the second difference, which for a pure tone is amp × ω².
        var bend = Enumerable.Range(1, sound.Left.Length - 2)
            .Max(n => Math.Abs(sound.Left[n - 1] - 2 * sound.Left[n] + sound.Left[n + 1]));
        Assert.InRange(bend, 0, 1.25 * 0.1 * Math.Pow(2 * Math.PI * Sound.StepHz(4.2) / 48000, 2));
        Assert.NotEqual(CuePlayer.Render(notes, 1.6).From(0.1).Left, sound.Left);
    }

    [Fact]
    public void A_held_chord_goes_from_ionian_to_lydian()
    {
        var sound = CuePlayer.Render("""
            0 /set dur 2 vowel altoO
            0 /note/play degree 0
            0 /note/play degree 3
            0 /note/play degree 5
            1 /scale/brighter
            """, 2);

        sound.From(0.2, 1).HasPitches(0.01, Sound.StepHz(0), Sound.StepHz(5), Sound.StepHz(9));
        sound.From(1.2, 2).HasPitches(0.01, Sound.StepHz(0), Sound.StepHz(6), Sound.StepHz(9));
        Assert.InRange(sound.From(1.2, 2).AmplitudeAt(Sound.StepHz(5)), 0, 1e-4);
    }

    [Theory]
    [InlineData("/scale/saturate 0", 2, 2400 / 7.0)]
    [InlineData("/scale/saturate 0\n0.4 /scale/saturate 2", 2, 800 - 2400 / 7.0)]
    [InlineData("/scale/pitches 0 2.04 3.863 7.02", 6, 1586.3)]
    public void Real_valued_scales_move_a_held_degree(string change, int degree, double cents) =>
        CuePlayer.Render($"0 /note/play degree {degree} voice sine dur 1.2\n0.3 {change}", 1.2)
            .From(0.5, 1.2).HasPitches(0.01, Sound.StepHz(cents, 1200));
}
