using LiveScales.Engine.Settings;
using static LiveScales.Engine.Tests.Keys.SineKeys;
using static LiveScales.Testing.HeardChords;

namespace LiveScales.Engine.Tests.Keys;

/// <summary>These tests cover the pitch wheel and MPE.</summary>
public class BendTests
{
    private static readonly int[] LowerZone = [176, 101, 0, 100, 6, 6, 7];

    [Fact]
    public void Rpn_0_sets_the_range_of_one_channel_and_no_other_parameter_does() => Sines()
        .Midi(144, 60, 100, 145, 60, 100, 224, 0, 0, 225, 0, 0, 176, 101, 0, 100, 0, 6, 7, 38, 50)
        .At(0.5).Midi(176, 99, 0, 98, 0, 6, 24, 101, 127, 100, 127, 6, 24)
        .HasChords([52.5, 58], [52.5, 58]);

    [Fact]
    public void Sending_the_same_bend_setting_again_forgets_a_range_that_midi_set() => Sines()
        .Midi(176, 101, 0, 100, 0, 6, 7, 144, 60, 100, 224, 0, 0).At(0.5).BendRange(2).HasChords([53], [58]);

    [Theory]
    [InlineData(2, false)]
    [InlineData(1, true)]
    public void A_coarse_wheel_makes_no_click_and_no_steps(double range, bool isAlongScale)
    {
        var performance = Sines().BendRange(range, isAlongScale).Midi(144, 93, 100);
        for (var step = 1; step <= 32; step++)
            performance.At(step / 100.0).Midi(224, 0, 64 - 2 * step);
        var sound = performance.Render(0.3).From(0.05);
        Assert.True(sound.SteepestStep <= sound.Peak * 2 * Math.PI * Hz(93) / sound.Rate);

        // Each move is 6.25 cents, so a pitch that waited for the next would stand still between two of these.
        var pitches = Enumerable.Range(20, 12)
            .Select(at => sound.From(at * 0.004, (at + 1) * 0.004).PitchNear(Hz(92))).ToList();
        Assert.All(pitches.Zip(pitches.Skip(1), Sound.Cents), fall => Assert.InRange(fall, 1.5, 3.5));
    }

    [Fact]
    public void Each_finger_bends_its_own_note_and_the_master_bends_the_zone() => Sines()
        .Midi(LowerZone).Midi(225, 0, 72, 145, 60, 100, 146, 72, 100, 152, 48, 100).At(0.5).Midi(224, 0, 0)
        .HasChords([60 + 48 * 1024 / 8191.0, 72, 48], [58 + 48 * 1024 / 8191.0, 70, 48]);

    [Fact]
    public void The_range_of_the_wheel_is_not_that_of_the_fingers() => Sines()
        .Midi(LowerZone).Midi(177, 101, 0, 100, 0, 6, 12, 225, 0, 0, 224, 0, 0, 145, 84, 100).At(0.5).BendRange(7)
        .HasChords([70], [65]);

    [Fact]
    public void Two_zones_keep_their_own_ranges_and_pedals() => Sines()
        .Midi(LowerZone).Midi(177, 101, 0, 100, 0, 6, 12, 191, 101, 0, 100, 6, 6, 3)
        .Midi(226, 0, 0, 146, 60, 100, 238, 0, 56, 158, 72, 100)
        .At(0.5).Midi(191, 64, 127, 146, 60, 0, 158, 72, 0).At(1).Midi(191, 121, 0)
        .HasChords([48, 66], [66], []);

    [Fact]
    public void A_channel_that_enters_a_zone_starts_afresh_and_the_others_play_on() => Sines()
        .Midi(145, 60, 100, 225, 0, 0, 155, 72, 100)
        .At(0.5).Midi(LowerZone).Midi(145, 64, 100).At(1).Midi(176, 6, 7)
        .HasChords([58, 72], [64, 72], [64, 72]);

    [Theory]
    [InlineData(new[] { 6, 7, 100, 0, 6, 12, 224, 0, 0 }, 60)]
    [InlineData(new[] { 6, 1, 6, 7, 226, 0, 56 }, 66)]
    public void The_parameter_number_outlasts_a_change_of_zone(int[] bytes, int note) =>
        Sines().Midi([176, 101, 0, 100, 6, .. bytes, 146, 72, 100]).HasChords([note]);

    [Fact]
    public void Reset_controllers_on_the_master_reaches_the_members() =>
        Sines().Midi(LowerZone).Midi(225, 0, 56, 145, 66, 100).At(0.5).Midi(176, 121, 0).HasChords([60], [66]);

    [Fact]
    public void Pressure_swells_one_finger()
    {
        var sound = Sines().Midi(LowerZone).Midi(145, 60, 100, 146, 67, 100).At(0.5).Midi(210, 127).Render(1);

        Assert.Equal(1, sound.LevelChange(60), 0.001);
        Assert.Equal(2, sound.LevelChange(67), 0.001);
    }

    [Theory]
    [InlineData(10, 127, 1)]
    [InlineData(127, 127, 1)]
    [InlineData(10, 0, 100 / 16129.0)]
    public void With_a_swell_full_pressure_brings_any_strike_to_the_hardest(int velocity, int pressure, double level)
    {
        var sound = Sines().Set("pressureSwell 1").Midi(LowerZone).Midi(145, 60, velocity, 146, 67, 127)
            .At(0.1).Midi(209, pressure).Render(0.5).After(0);
        Assert.Equal(level, sound.AmplitudeAt(Hz(60)) / sound.AmplitudeAt(Hz(67)), 0.001);
    }

    [Theory]
    [InlineData(177, "sopranoU")]
    [InlineData(178, "sopranoA")]
    public void Timbre_moves_the_vowel_of_one_finger(int status, string vowel) =>
        new Performance().Midi(LowerZone).Midi(145, 60, 100).At(0.2).Midi(status, 74, 127).Sings(vowel);

    [Fact]
    public void A_channel_shift_moves_held_notes_by_periods() => Sines().Midi(144, 60, 100, 146, 50, 100)
        .At(0.5).Change(PartSettingGroups.ChannelShift, new() { ChannelShift = 1 }).HasChords([60, 50], [60, 74]);
}
