namespace LiveScales.Host.Tests.Tunings;

public class MorphTests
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
        Offline.Render($"0 {control}\n0 /note/play {note} voice sine").From(0.1, 1)
            .HasPitches(0.01, Sound.StepHz(cents, 1200));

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

    [Fact]
    public void The_first_name_finds_its_catalogue_ready()
    {
        using var server = new LiveServer();
        server.Client.Ask("tuning/keys");
        var before = server.Stat("host_allocated_bytes");

        server.Client.Send("/tuning/morph", 0.5f, "just", "et19");
        server.Client.Send("/scale/name", "dorian");

        Assert.InRange(server.Stat("host_allocated_bytes") - before, 0, 20_000);
    }

    [Theory]
    [InlineData("/tuning/edo 19\n", "/tuning/morph", 0, 1)]
    [InlineData("", "/tuning/divisions", 12, 31)]
    [InlineData("", "/tuning/period", 2, 1.5)]
    [InlineData("", "/tuning/generator", 700, 660)]
    [InlineData("/tuning/edo 12\n", "/tuning/adaptive", 0, 1)]
    [InlineData("", "/scale/saturate", 1, -2)]
    public void A_knob_at_100_messages_a_second_makes_no_click(string before, string address, double from, double to)
    {
        var turns = string.Concat(
            Enumerable.Range(0, 101).Select(i => $"{0.2 + i / 100.0} {address} {double.Lerp(from, to, i / 100.0)}\n"));
        var notes =
            $"{(before == "" ? "" : "0 " + before)}0 /set voice sine dur 2\n0 /note/play degree 2 pan -1\n0 "
            + $"/note/play key 60 pan 1\n";
        var sound = Offline.Render(notes + turns, 1.6).From(0.1);

        // A click or a kink would show in the second difference, which for a pure tone is amp × ω².
        var bend = Enumerable.Range(1, sound.Left.Length - 2)
            .Max(n => Math.Abs(sound.Left[n - 1] - 2 * sound.Left[n] + sound.Left[n + 1]));
        Assert.InRange(bend, 0, 1.25 * 0.1 * Math.Pow(2 * Math.PI * Sound.StepHz(4.2) / 48000, 2));
        Assert.NotEqual(Offline.Render(notes, 1.6).From(0.1).Left, sound.Left);
    }
}
