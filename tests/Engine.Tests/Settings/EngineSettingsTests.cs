using System.Runtime.CompilerServices;
using LiveScales.Engine.Settings;

namespace LiveScales.Engine.Tests.Settings;

public class EngineSettingsTests
{
    [Fact]
    public void The_settings_hold_no_reference() =>
        Assert.False(RuntimeHelpers.IsReferenceOrContainsReferences<(EngineSettings, PartSettings)>());

    [Fact]
    public void Each_property_has_a_group_of_its_name() => Assert.Equal(
        typeof(EngineSettings).GetProperties().Select(property => property.Name).Append("None").Order(),
        Enum.GetNames<SettingGroups>().Order());

    [Fact]
    public void The_engine_starts_from_the_defaults()
    {
        static Sound Render(Performance performance) => performance
            .Set("reverb 1 delay 1").Midi(144, 60, 100, 64, 100, 224, 0, 0).At(0.1).Retune(19).Render(0.9);
        var everything = Enum.GetValues<SettingGroups>().Aggregate((all, one) => all | one);

        var told = new Performance().Change(everything, new()).Change(PartSettingGroups.All, new());
        Assert.Equal(Render(new Performance()).Left, Render(told).Left);
    }

    [Fact]
    public void Only_the_named_groups_are_applied()
    {
        var settings = new PartSettings { Mix = new(Level: 0.5), Bend = new(12, false) };
        var sound = new Performance().Change(PartSettingGroups.Mix, settings).Set("voice sine pan -1")
            .Midi(144, 71, 127, 224, 0, 0).Render(0.5).From(0.1);

        Assert.Equal(0.05, sound.AmplitudeAt(440), 1e-6);
    }
}
