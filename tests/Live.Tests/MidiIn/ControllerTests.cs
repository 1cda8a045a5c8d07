using static LiveScales.Live.Tests.Chords;

namespace LiveScales.Live.Tests.MidiIn;

public class ControllerTests
{
    [Theory]
    [InlineData("0.2 /midi 176 1 127", "sopranoU")]
    [InlineData("0.1 /midi 176 1 127; 0.2 /midi 176 121 0", "sopranoA")]
    [InlineData("0 /midi 177 1 127 7 20 240 126 127 9 1 247 144 60 100", "sopranoA")]
    [InlineData("0.1 /set vowelShift 2; 0.2 /midi 176 121 0", "sopranoI")]
    [InlineData("0 /midi/unmap 1; 0.2 /midi 176 1 127", "sopranoA")]
    public void The_mod_wheel_moves_through_the_vowels(string cues, string vowel) =>
        AssertSameVowel("0 /midi 144 60 100;" + cues, $"0 /note/on 60 100 vowel {vowel}");

    [Fact]
    public void A_controller_drives_an_address_over_its_range() => AssertChords(
        "0 /midi/map 21 /tuning/divisions 24 6; 0 /midi 144 66 100 180 21 0; 0.5 /midi 176 21 127", [63], [72]);

    [Fact]
    public void A_curve_makes_the_low_end_finer() => AssertChords(
        "0 /midi/map 21 detune 0 1200 3; 0 /midi 144 60 100 176 21 64",
        [60 + 12 * (Math.Exp(3 * 64 / 127.0) - 1) / (Math.Exp(3) - 1)]);

    [Fact]
    public void A_mapped_pedal_lets_its_notes_go_and_holds_again_once_unmapped() => AssertChords(
        "0 /midi 176 64 127 144 60 100 60 0; 0.5 /midi/map 64 breath; 0.5 /midi 176 64 127 144 62 100 62 0;"
        + "1 /midi/unmap 64; 1 /set breath 0; 1 /midi 176 64 127 144 67 100 67 0", [60], [], [67]);

    [Fact]
    public void Learn_takes_the_next_controller_that_a_hand_moves() => AssertChords(
        "0 /midi/learn detune 0 700; 0 /midi 144 60 100 176 0 127 32 127 96 127; 0.5 /midi 176 7 127; 1 /midi 176 22 0",
        [60], [67], [67]);

    [Fact]
    public void Program_changes_go_round_the_set_list() => AssertChords(
        "0 /keyboard/programs 24 just; 0 /midi 144 64 100 192 0; 0.5 /midi 192 1; 1 /midi 197 2",
        [62], [60 + 12 * Math.Log2(1.25)], [62]);

    [Theory]
    [InlineData("/midi/map 21 detune", "give both LOW and HIGH")]
    [InlineData("/midi/map 21 pan 0 2", "from -1 to 1")]
    [InlineData("/midi/map 21 /tuning/root", "one number is not enough")]
    [InlineData("/midi/learn /volum", "the nearest is /volume")]
    [InlineData("/keyboard/layout map", "no map of its own")]
    [InlineData("/midi/send 144 60", "byte 1 does not begin a whole")]
    [InlineData("/midi/send 248 240 1 2", "byte 2 does not begin a whole")]
    [InlineData("/midi/out mpe 48 5 9", "MPE zone")]
    [InlineData("/midi/out channels 2 9 5", "LAST must not be below")]
    public void A_mistake_is_named(string message, string cause)
    {
        var host = new SimulatedHost();

        host.Send(OscLine.Encode(message));

        var error = Assert.Single(host.Replies());
        Assert.Equal("/error", error.Address);
        Assert.Contains(cause, (string)error.Arguments[1]!);
    }
}
