using static LiveScales.Host.Tests.Keyboard.Listening;

namespace LiveScales.Host.Tests.Keyboard;

/// <summary>The wheel, and MPE.</summary>
public class BendTests
{
    private const string LowerZone = "0 /midi 176 101 0 100 6 6 7;";

    [Fact]
    public void The_wheel_bends_by_cents_whatever_the_tuning() => Hear(
        "0 /tuning/edo 19; 0 /midi 144 60 100 224 127 127; 0.5 /midi 224 0 32; 1 /keyboard/bend 7", [62], [59], [56.5]);

    [Fact]
    public void Rpn_0_sets_the_range_of_one_channel_and_no_other_parameter_does() => Hear(
        "0 /midi 144 60 100 145 60 100 224 0 0 225 0 0 176 101 0 100 0 6 7 38 50;"
        + "0.5 /midi 176 99 0 98 0 6 24 101 127 100 127 6 24", [52.5, 58], [52.5, 58]);

    [Fact]
    public void A_full_bend_along_the_scale_lands_on_a_degree() => Hear(
        "0 /keyboard/bend 1 degrees; 0 /midi 144 64 100 70 100 224 127 127; 0.5 /midi 224 0 0; 1 /midi 224 0 32",
        [65, 71], [62, 69], [63, 69.5]);

    [Theory]
    [InlineData("2")]
    [InlineData("1 degrees")]
    public void A_coarse_wheel_makes_no_click_and_no_steps(string range)
    {
        var moves = Enumerable.Range(1, 32)
            .Select(step => FormattableString.Invariant($"{step / 100.0} /midi 224 0 {64 - 2 * step}"));
        var sound = Play($"0 /keyboard/bend {range}; 0 /midi 144 93 100;" + string.Join(';', moves)).From(0.05, 0.3);
        Assert.True(sound.SteepestStep <= sound.Peak * 2 * Math.PI * Hz(93) / sound.Rate);

        // Each move is 6.25 cents, so a pitch that waited for the next would stand still between two of these.
        var pitches = Enumerable.Range(20, 12)
            .Select(at => sound.From(at * 0.004, (at + 1) * 0.004).PitchNear(Hz(92))).ToList();
        Assert.All(pitches.Zip(pitches.Skip(1), Sound.Cents), fall => Assert.InRange(fall, 1.5, 3.5));
    }

    [Fact]
    public void Each_finger_bends_its_own_note_and_the_master_bends_the_zone() => Hear(
        LowerZone + "0 /midi 225 0 72 145 60 100 146 72 100 152 48 100; 0.5 /midi 224 0 0",
        [60 + 48 * 1024 / 8191.0, 72, 48], [58 + 48 * 1024 / 8191.0, 70, 48]);

    [Fact]
    public void The_range_of_the_wheel_is_not_that_of_the_fingers() => Hear(
        LowerZone + "0 /midi 177 101 0 100 0 6 12 225 0 0 224 0 0 145 84 100; 0.5 /keyboard/bend 7", [70], [65]);

    [Fact]
    public void Two_zones_keep_their_own_ranges_and_pedals() => Hear(
        LowerZone + "0 /midi 177 101 0 100 0 6 12 191 101 0 100 6 6 3 226 0 0 146 60 100 238 0 56 158 72 100;"
        + "0.5 /midi 191 64 127 146 60 0 158 72 0; 1 /midi 191 121 0", [48, 66], [66], []);

    [Fact]
    public void The_next_finger_on_a_channel_leaves_a_pedalled_note_alone() => Hear(
        "0 /keyboard/mpe 15; 0 /midi 176 64 127 225 0 56 145 66 100 66 0; 0.5 /midi 225 0 64 145 67 100",
        [60], [60, 67]);

    [Fact]
    public void A_channel_that_enters_a_zone_starts_afresh_and_the_others_play_on() => Hear(
        "0 /midi 145 60 100 225 0 0 155 72 100; 0.5 /midi 176 101 0 100 6 6 7 145 64 100; 1 /midi 176 6 7",
        [58, 72], [64, 72], [64, 72]);

    [Theory]
    [InlineData("6 7 100 0 6 12 224 0 0", 60)]
    [InlineData("6 1 6 7 226 0 56", 66)]
    public void The_parameter_number_outlasts_a_change_of_zone(string bytes, int note) =>
        Hear($"0 /midi 176 101 0 100 6 {bytes} 146 72 100", [note]);

    [Fact]
    public void Reset_controllers_on_the_master_reaches_the_members() =>
        Hear(LowerZone + "0 /midi 225 0 56 145 66 100; 0.5 /midi 176 121 0", [60], [66]);

    [Fact]
    public void Pressure_swells_one_finger()
    {
        var sound = Play(LowerZone + "0 /midi 145 60 100 146 67 100; 0.5 /midi 210 127");
        Assert.Equal(1, sound.Change(60), 0.001);
        Assert.Equal(2, sound.Change(67), 0.001);
    }

    [Fact]
    public void Timbre_moves_the_vowel_of_one_finger()
    {
        SingAlike(LowerZone + "0 /midi 145 60 100; 0.2 /midi 177 74 127", "0 /note/on 60 100 vowel sopranoU");
        SingAlike(LowerZone + "0 /midi 145 60 100; 0.2 /midi 178 74 127", "0 /note/on 60 100 vowel sopranoA");
    }
}
