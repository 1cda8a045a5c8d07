using static LiveScales.Host.Tests.Keyboard.Listening;

namespace LiveScales.Host.Tests.Keyboard;

/// <summary>Pedals, pressure, and the channel mode messages.</summary>
public class PedalTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(9)]
    [InlineData(15)]
    public void Sustain_holds_the_notes_of_its_own_channel(int channel) => Hear(
        $"0 /midi {176 + channel} 64 64 {144 + channel} 60 100 60 0 147 67 100 67 0; 0.5 /midi {176 + channel} 64 63",
        [60], []);

    [Fact]
    public void Sostenuto_holds_only_the_keys_that_were_down_when_it_was_pressed() => Hear(
        "0 /midi 144 60 100 176 66 100 144 67 100 176 66 127; 0.5 /midi 144 60 0 67 0; 1 /midi 176 66 0",
        [60, 67], [60], []);

    [Fact]
    public void The_soft_pedal_halves_the_notes_struck_under_it()
    {
        var sound = Play("0 /midi 144 60 100 67 100; 0.5 /midi 176 67 127 144 67 100");
        Assert.Equal(1, sound.Change(60), 0.001);
        Assert.Equal(0.5, sound.Change(67), 0.001);
    }

    [Fact]
    public void A_key_struck_again_under_the_pedal_has_one_voice_and_needs_one_release()
    {
        var sound = Play(
            "0 /midi 176 64 127 144 60 100; 0.5 /midi 144 60 0 60 100 60 100; 1 /midi 144 60 0 176 64 0", 1.5);
        Assert.Equal(1, sound.Change(60), 0.001);
        sound.After(1).IsChord();
    }

    [Theory]
    [InlineData("208 127", 2, 2)]
    [InlineData("160 67 127", 1, 2)]
    [InlineData("209 127", 1, 1)]
    [InlineData("176 7 90", 0.502, 0.502)]
    [InlineData("176 11 90", 0.502, 0.502)]
    [InlineData("176 10 127", 0, 0)]
    public void Pressure_and_controllers_set_the_level(string bytes, double lower, double upper)
    {
        var sound = Play($"0 /midi 144 60 100 67 100; 0.5 /midi {bytes}");
        Assert.Equal(lower, sound.Change(60), 0.001);
        Assert.Equal(upper, sound.Change(67), 0.001);
    }

    [Theory]
    [InlineData(123)]
    [InlineData(124)]
    [InlineData(127)]
    public void All_notes_off_lifts_the_keys_of_its_channel_but_not_the_pedal(int controller) => Hear(
        $"0 /midi 144 60 100 145 67 100 176 64 127 {controller} 0; 0.5 /midi 176 64 0", [60, 67], [67]);

    [Fact]
    public void All_sound_off_stops_held_notes_and_tails() => Hear(
        "0 /set release 9; 0 /midi 144 60 100 145 67 100 144 64 100; 0.1 /midi 144 64 0 176 64 127;"
        + "0.1 /midi 176 120 0", [67]);

    [Fact]
    public void Reset_controllers_lifts_pedals_and_centres_the_bend_but_keeps_keys_volume_and_range()
    {
        const string Cues = "0 /midi 176 101 0 100 0 6 12 7 90 64 127 144 60 100 55 100 55 0 224 127 127 208 127;"
            + "0.5 /midi 176 121 0; 1 /midi 224 0 0";
        Hear(Cues, [72, 67], [60], [48]);
        Assert.Equal(Play("0 /midi 176 7 90 144 60 100").After(0.5).Peak, Play(Cues).After(0.5).Peak, 1e-5);
    }

    [Fact]
    public void A_keyboard_whose_active_sensing_stops_is_let_go() => Hear(
        "0 /midi 254 144 60 100 176 64 127; 0.3 /midi 254; 0.6 /midi 208 0; 0.9 /midi 254; 2 /midi 144 67 100",
        [60], [60], [60], [], [67], [67]);

    [Fact]
    public void Mono_goes_to_the_last_key_and_back_without_a_new_attack()
    {
        const string Cues = "0 /midi 176 126 1 144 60 100; 0.5 /midi 144 67 100; 1 /midi 144 67 0; 1.5 /midi 144 60 0";
        Hear(Cues, [60], [67], [60], []);
        var sound = Play("0 /set attack 0.1;" + Cues);
        for (var at = 0.49; at < 0.6; at += 0.005)
            Assert.Equal(sound.After(0).Peak, sound.From(at, at + 0.005).Peak, 1e-4);
    }

    [Fact]
    public void A_legato_note_has_the_parameters_that_it_was_given()
    {
        const string First = "0 /keyboard/mono 1; 0 /note/on 55 100;";
        SingAlike(First + "0.2 /note/on 60 100 vowel tenorO", "0 /note/on 60 100 vowel tenorO");
        Hear(First + "0.5 /note/on 60 100 freq 440", [55], [69]);
    }

    [Fact]
    public void Portamento_takes_the_time_of_controller_5()
    {
        var sound = Play("0 /keyboard/mono 1; 0 /midi 176 65 127 5 127 144 72 100; 0.5 /midi 144 74 100", 3);
        Assert.InRange(Sound.Cents(sound.From(1.45, 1.55).PitchNear(Hz(73)), Hz(73)), -2, 2);
        sound.After(2.5).IsChord(74);
    }

    [Theory]
    [InlineData("0 /tuning/adaptive 1; 0 /midi 145 48 100")]
    [InlineData("0 /tuning/adaptive 1; 0 /midi 145 48 100; 0 /tuning/glide 20")]
    [InlineData("0.6 /tuning/root 60 261.8")]
    public void Portamento_keeps_its_time_when_the_note_is_retuned_on_the_way(string cues)
    {
        var sound = Play(cues + "; 0 /keyboard/mono 1; 0 /midi 176 65 127 5 127 144 72 100; 0.5 /midi 144 74 100", 3);
        Assert.InRange(Sound.Cents(sound.From(1.45, 1.55).PitchNear(Hz(73)), Hz(73)), -6, 6);
        Assert.InRange(Sound.Cents(sound.After(2.5).PitchNear(Hz(74)), Hz(74)), -6, 6);
    }

    [Fact]
    public void A_chord_held_into_mono_does_not_double_a_key()
    {
        var sound = Play("0 /midi 144 60 100 67 100; 0.5 /keyboard/mono 1; 0.5 /midi 144 60 0");
        sound.After(0.5).IsChord(67);
        Assert.Equal(1, sound.Change(67), 0.001);
    }
}
