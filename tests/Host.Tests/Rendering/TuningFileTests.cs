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

        Offline.Render(cues).From(0.1, 1).HasPitches(0.01, Sound.StepHz(cents, 1200));
    }
}
