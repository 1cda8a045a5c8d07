using static LiveScales.Live.Tests.Chords;

namespace LiveScales.Live.Tests.MidiIn;

/// <summary>These tests cover the host's part in holding keys: active sensing, and legato by message.</summary>
public class PedalTests
{
    [Fact]
    public void A_keyboard_whose_active_sensing_stops_is_let_go() => AssertChords(
        "0 /midi 254 144 60 100 176 64 127; 0.3 /midi 254; 0.6 /midi 208 0; 0.9 /midi 254; 2 /midi 144 67 100",
        [60], [60], [60], [], [67], [67]);

    [Fact]
    public void A_legato_note_has_the_parameters_that_it_was_given()
    {
        const string First = "0 /keyboard/mono 1; 0 /note/on 55 100;";
        AssertSameVowel(First + "0.2 /note/on 60 100 vowel tenorO", "0 /note/on 60 100 vowel tenorO");
        AssertChords(First + "0.5 /note/on 60 100 freq 440", [55], [69]);
    }
}
