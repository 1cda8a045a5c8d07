using static LiveScales.Host.Tests.Keyboard.Listening;

namespace LiveScales.Host.Tests.Keyboard;

public class LayoutTests
{
    [Theory]
    [InlineData("steps", 67, 7)]
    [InlineData("steps", 55, -5)]
    [InlineData("degrees", 64, 11)]
    [InlineData("degrees", 59, -2)]
    [InlineData("white", 67, 11)]
    [InlineData("white", 47, -21)]
    [InlineData("nearest", 63, 5)]
    [InlineData("nearest", 50, -16)]
    public void A_key_sounds_its_step_of_19_edo(string layout, int key, int step) => Hear(
        $"0 /tuning/edo 19; 0 /scale/set 0 3 6 8 11 14 17; 0 /keyboard/layout {layout}; 0 /midi 144 {key} 100",
        [60 + step * 12 / 19.0]);

    [Fact]
    public void A_black_key_takes_a_step_between_its_neighbours_or_is_silent() => Hear(
        "0 /scale/name minor; 0 /keyboard/layout white; 0 /midi 144 61 100 63 100 68 100 70 100", [61, 69]);

    [Fact]
    public void A_held_key_follows_the_layout_and_is_still_released() => Hear(
        "0 /midi 144 64 100; 0.5 /keyboard/layout degrees; 1 /midi 128 64 0", [64], [67], []);

    [Fact]
    public void A_kbm_maps_the_keys_until_another_layout_is_chosen()
    {
        using var scratch = new Scratch();
        var scale = scratch.Write("four.scl", "Four equal steps\n4\n300.0\n600.0\n900.0\n2/1\n");
        var map = scratch.Write("gap.kbm", "3\n0\n127\n69\n69\n440\n4\n0\nx\n3\n");
        Hear($"0 /tuning/load \"{scale}\" \"{map}\"; 0 /midi 144 70 100 71 100; 0.5 /keyboard/layout steps;"
            + "1 /keyboard/layout map", [78], [72, 75], [78]);
    }

    [Fact]
    public void Each_channel_lies_a_period_higher_and_one_pedal_holds_them_all()
    {
        var tritave = 12 * Math.Log2(3);
        double[] notes = [60 - tritave * 12 / 13, 60 + tritave / 13, 60 + tritave * 14 / 13];
        Hear("0 /tuning/edo 13 3; 0 /keyboard/channels 1; 0 /midi 144 48 100 145 48 100 146 48 100;"
            + "0.5 /midi 176 64 127 128 48 0 129 48 0 130 48 0; 1 /midi 176 64 0", notes, notes, []);
    }

    [Fact]
    public void Mono_and_poly_on_one_shifted_channel_reach_the_others() => Hear(
        "0 /keyboard/channels 1; 0 /midi 176 126 1 145 48 100 55 100; 0.5 /midi 178 127 0 145 48 100 55 100",
        [67], [60, 67]);

    [Fact]
    public void A_midi_file_plays_in_any_tuning_and_follows_its_tempo()
    {
        using var scratch = new Scratch();
        // 96 ticks to a beat. The second beat is twice as long, and its note is bent up by a semitone.
        var song = scratch.Write("song.mid", Convert.FromHexString("4D54686400000006000100020060"
            + "4D54726B0000000B" + "60FF51030F4240" + "00FF2F00"
            + "4D54726B00000018" + "00904364" + "60804300" + "00E00060" + "00903E64" + "60803E00" + "00FF2F00"));
        var scale = scratch.Write("five.scl", "\n5\n240.0\n480.0\n720.0\n960.0\n2/1\n");
        var result = LiveServer.Run("render", song, "--scl", scale, "-o", scratch.PathOf("song.wav"));
        Assert.Equal((0, ""), (result.ExitCode, result.Errors));

        var sound = Sound.Read(scratch.PathOf("song.wav"));
        sound.From(0.1, 0.5).HasPitches(0.05, Sound.StepHz(7, 5));
        sound.From(0.8, 1.5).HasPitches(0.05, Hz(64.8 + 2 * 4096 / 8191.0));
        Assert.InRange(sound.Seconds, 1.69, 1.73);
    }
}
