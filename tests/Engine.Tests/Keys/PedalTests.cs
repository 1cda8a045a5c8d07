using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Settings;
using static LiveScales.Engine.Tests.Keys.SineKeys;

namespace LiveScales.Engine.Tests.Keys;

/// <summary>These tests cover pedals, pressure, and the channel mode messages.</summary>
public class PedalTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(9)]
    [InlineData(15)]
    public void Sustain_holds_the_notes_of_its_own_channel(int channel) => Sines()
        .Midi(176 + channel, 64, 64, 144 + channel, 60, 100, 60, 0, 147, 67, 100, 67, 0)
        .At(0.5).Midi(176 + channel, 64, 63).HasChords([60], []);

    [Fact]
    public void Sostenuto_holds_only_the_keys_that_were_down_when_it_was_pressed() => Sines()
        .Midi(144, 60, 100, 176, 66, 100, 144, 67, 100, 176, 66, 127)
        .At(0.5).Midi(144, 60, 0, 67, 0).At(1).Midi(176, 66, 0).HasChords([60, 67], [60], []);

    [Fact]
    public void The_soft_pedal_halves_the_notes_struck_under_it()
    {
        var sound = Sines().Midi(144, 60, 100, 67, 100).At(0.5).Midi(176, 67, 127, 144, 67, 100).Render(1);

        Assert.Equal(1, sound.LevelChange(60), 0.001);
        Assert.Equal(0.5, sound.LevelChange(67), 0.001);
    }

    [Fact]
    public void A_key_struck_again_under_the_pedal_has_one_voice_and_needs_one_release()
    {
        var sound = Sines().Midi(176, 64, 127, 144, 60, 100).At(0.5).Midi(144, 60, 0, 60, 100, 60, 100)
            .At(1).Midi(144, 60, 0, 176, 64, 0).HasChords([60], [60], []);

        Assert.Equal(1, sound.LevelChange(60), 0.001);
    }

    [Theory]
    [InlineData(new[] { 208, 127 }, 2, 2)]
    [InlineData(new[] { 160, 67, 127 }, 1, 2)]
    [InlineData(new[] { 209, 127 }, 1, 1)]
    [InlineData(new[] { 176, 7, 90 }, 0.502, 0.502)]
    [InlineData(new[] { 176, 11, 90 }, 0.502, 0.502)]
    [InlineData(new[] { 176, 10, 127 }, 0, 0)]
    public void Pressure_and_controllers_set_the_level(int[] bytes, double lower, double upper)
    {
        var sound = Sines().Midi(144, 60, 100, 67, 100).At(0.5).Midi(bytes).Render(1);

        Assert.Equal(lower, sound.LevelChange(60), 0.001);
        Assert.Equal(upper, sound.LevelChange(67), 0.001);
    }

    [Theory]
    [InlineData(123)]
    [InlineData(124)]
    [InlineData(127)]
    public void All_notes_off_lifts_the_keys_of_its_channel_but_not_the_pedal(int controller) => Sines()
        .Midi(144, 60, 100, 145, 67, 100, 176, 64, 127, controller, 0).At(0.5).Midi(176, 64, 0)
        .HasChords([60, 67], [67]);

    [Fact]
    public void All_sound_off_stops_held_notes_and_tails() => Sines().Set("release 9")
        .Midi(144, 60, 100, 145, 67, 100, 144, 64, 100).At(0.1).Midi(144, 64, 0, 176, 64, 127, 120, 0)
        .HasChords([67]);

    [Fact]
    public void Reset_controllers_lifts_pedals_and_centres_the_bend_but_keeps_keys_volume_and_range()
    {
        var sound = Sines()
            .Midi(176, 101, 0, 100, 0, 6, 12, 7, 90, 64, 127, 144, 60, 100, 55, 100, 55, 0, 224, 127, 127, 208, 127)
            .At(0.5).Midi(176, 121, 0).At(1).Midi(224, 0, 0).HasChords([72, 67], [60], [48]);

        Assert.Equal(Sines().Midi(176, 7, 90, 144, 60, 100).Render(1).After(0.5).Peak, sound.After(0.5).Peak, 1e-5);
    }

    [Fact]
    public void A_mapped_pedal_lets_its_notes_go_and_holds_again_once_unmapped() => Sines()
        .Midi(176, 64, 127, 144, 60, 100, 60, 0)
        .At(0.5).Change(PartSettingGroups.MappedControllers, new() { MappedControllers = UInt128.One << 64 })
        .Midi(176, 64, 127, 144, 62, 100, 62, 0)
        .At(1).Change(PartSettingGroups.MappedControllers, new()).Midi(176, 64, 127, 144, 67, 100, 67, 0)
        .HasChords([60], [], [67]);

    [Fact]
    public void A_reset_lets_go_of_its_own_port_alone() => Sines()
        .Midi(176, 64, 127, 144, 60, 100).Post(Command.ReceiveMidi(new(1, 144, 67, 100)))
        .At(0.5).Midi(MidiStatus.Reset).HasChords([60, 67], [67]);
}
