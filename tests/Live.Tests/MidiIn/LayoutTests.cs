using static LiveScales.Live.Tests.Chords;

namespace LiveScales.Live.Tests.MidiIn;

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
    public void A_key_sounds_its_step_of_19_edo(string layout, int key, int step) => AssertChords(
        $"0 /tuning/edo 19; 0 /scale/set 0 3 6 8 11 14 17; 0 /keyboard/layout {layout}; 0 /midi 144 {key} 100",
        [60 + step * 12 / 19.0]);

    [Fact]
    public void A_black_key_takes_a_step_between_its_neighbours_or_is_silent() => AssertChords(
        "0 /scale/name minor; 0 /keyboard/layout white; 0 /midi 144 61 100 63 100 68 100 70 100", [61, 69]);

    [Fact]
    public void A_held_key_follows_the_layout_and_is_still_released() => AssertChords(
        "0 /midi 144 64 100; 0.5 /keyboard/layout degrees; 1 /midi 128 64 0", [64], [67], []);

    [Fact]
    public void Each_channel_lies_a_period_higher_and_one_pedal_holds_them_all()
    {
        var tritave = 12 * Math.Log2(3);
        double[] notes = [60 - tritave * 12 / 13, 60 + tritave / 13, 60 + tritave * 14 / 13];
        AssertChords("0 /tuning/edo 13 3; 0 /keyboard/channels 1; 0 /midi 144 48 100 145 48 100 146 48 100;"
            + "0.5 /midi 176 64 127 128 48 0 129 48 0 130 48 0; 1 /midi 176 64 0", notes, notes, []);
    }

    [Fact]
    public void Mono_and_poly_on_one_shifted_channel_reach_the_others() => AssertChords(
        "0 /keyboard/channels 1; 0 /midi 176 126 1 145 48 100 55 100; 0.5 /midi 178 127 0 145 48 100 55 100",
        [67], [60, 67]);
}
