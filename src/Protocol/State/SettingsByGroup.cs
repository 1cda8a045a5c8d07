using LiveScales.Engine.Settings;

namespace LiveScales.Protocol.State;

/// <summary>Compares and copies the engine's settings a group at a time.</summary>
internal static class SettingsByGroup
{
    private static readonly SettingGroups[] Groups = Enum.GetValues<SettingGroups>();

    /// <summary>Finds the groups whose values differ between two settings.</summary>
    public static SettingGroups DifferencesFrom(this in EngineSettings settings, in EngineSettings other)
    {
        var differences = SettingGroups.None;
        foreach (var group in Groups)
        {
            if (settings.With(other, group) != settings)
                differences |= group;
        }
        return differences;
    }

    /// <summary>Gives these settings with some of their groups taken from others.</summary>
    public static EngineSettings With(
        this in EngineSettings own, in EngineSettings other, SettingGroups groups) => new()
    {
        Volume = groups.HasFlag(SettingGroups.Volume) ? other.Volume : own.Volume,
        GlideSeconds = groups.HasFlag(SettingGroups.GlideSeconds) ? other.GlideSeconds : own.GlideSeconds,
        Adaptive = groups.HasFlag(SettingGroups.Adaptive) ? other.Adaptive : own.Adaptive,
        Reverb = groups.HasFlag(SettingGroups.Reverb) ? other.Reverb : own.Reverb,
        Delay = groups.HasFlag(SettingGroups.Delay) ? other.Delay : own.Delay,
        Bend = groups.HasFlag(SettingGroups.Bend) ? other.Bend : own.Bend,
        IsMono = groups.HasFlag(SettingGroups.IsMono) ? other.IsMono : own.IsMono,
        MpeChannels = groups.HasFlag(SettingGroups.MpeChannels) ? other.MpeChannels : own.MpeChannels,
        ChannelShift = groups.HasFlag(SettingGroups.ChannelShift) ? other.ChannelShift : own.ChannelShift,
        MappedControllers =
            groups.HasFlag(SettingGroups.MappedControllers) ? other.MappedControllers : own.MappedControllers,
        MidiOut = groups.HasFlag(SettingGroups.MidiOut) ? other.MidiOut : own.MidiOut,
    };
}
