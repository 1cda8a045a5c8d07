using System.Reflection;
using System.Runtime.InteropServices;
using LiveScales.Engine.Settings;

namespace LiveScales.Engine.Tests.Settings;

public class PartSettingGroupTests
{
    private static readonly PropertyInfo[] Properties = typeof(PartSettings).GetProperties();

    public static TheoryData<string> Names => [.. Properties.Select(property => property.Name)];

    [Fact]
    public void Every_field_of_the_settings_has_a_group_of_its_name()
    {
        var groups = Enum.GetNames<PartSettingGroups>().Except(["None", "All"]);
        var fields =
            typeof(PartSettings).GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);

        Assert.Equal(Properties.Select(property => property.Name).Order(), groups.Order());
        Assert.Equal(Properties.Length, fields.Length);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_group_is_copied_and_compared_by_itself(string name)
    {
        var group = Enum.Parse<PartSettingGroups>(name);
        var own = FilledWith(1);
        var other = FilledWith(0);

        var mixed = own.With(other, group);

        Assert.All(Properties, property =>
            Assert.Equal(property.GetValue(property.Name == name ? other : own), property.GetValue(mixed)));
        Assert.Equal(group, own.DifferencesFrom(mixed));
        Assert.Equal(other, other.With(own, PartSettingGroups.None));
    }

    /// <summary>Sets every byte, so that a field which is added later differs too.</summary>
    private static PartSettings FilledWith(byte value)
    {
        var settings = new PartSettings();
        MemoryMarshal.AsBytes(new Span<PartSettings>(ref settings)).Fill(value);
        return settings;
    }
}
