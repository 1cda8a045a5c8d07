namespace LiveScales.Host.Tests.Rendering;

public class TuningFileTests
{
    [Theory]
    [InlineData("key 64", 0, 400)]
    [InlineData("key 64", 0.5, (400 + 1680) / 2)]
    [InlineData("degree 0", 0, 0)]
    [InlineData("degree 0", 0.25, 300)]
    public void A_file_that_moves_the_root_leaves_the_earlier_tuning_where_it_was(
        string note, double position, double cents)
    {
        using var scratch = new Scratch();
        var scale = scratch.Write("five.scl", "\n5\n240.0\n480.0\n720.0\n960.0\n2/1\n");
        var map = scratch.Write("high.kbm", "0\n0\n127\n62\n62\n523.2511306\n0\n");
        var cues = $"0 /tuning/load \"{scale}\" \"{map}\"\n0 /tuning/morph {position}\n0 /note/play {note} voice sine";

        CueRenderer.Render(cues).From(0.1, 1).HasPitches(0.01, Sound.StepHz(cents, 1200));
    }

    [Fact]
    public void A_kbm_maps_the_keys_until_another_layout_is_chosen()
    {
        using var scratch = new Scratch();
        var scale = scratch.Write("four.scl", "Four equal steps\n4\n300.0\n600.0\n900.0\n2/1\n");
        var map = scratch.Write("gap.kbm", "3\n0\n127\n69\n69\n440\n4\n0\nx\n3\n");

        var sound = CueRenderer.Render(Chords.SineDefaults + $"""
            0 /tuning/load "{scale}" "{map}"
            0 /midi 144 70 100 71 100
            0.5 /keyboard/layout steps
            1 /keyboard/layout map
            """, 1.5);

        sound.After(0).IsChord(78);
        sound.After(0.5).IsChord(72, 75);
        sound.After(1).IsChord(78);
    }
}
