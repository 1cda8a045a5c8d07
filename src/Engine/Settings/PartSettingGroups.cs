using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Settings;

/// <summary>Each group stands for the property of <see cref="PartSettings"/> that has its name.</summary>
[Flags]
internal enum PartSettingGroups
{
    None = 0,
    GlideSeconds = 1 << 0,
    Adaptive = 1 << 1,
    FollowsTuning = 1 << 2,
    Mix = 1 << 3,
    Zone = 1 << 4,
    Bend = 1 << 5,
    IsMono = 1 << 6,
    MpeChannels = 1 << 7,
    ChannelShift = 1 << 8,
    MappedControllers = 1 << 9,
    MidiOut = 1 << 10,
    All = 2 * MidiOut - 1,
}

[AudioThread]
internal static class PartSettingGroupsExtensions
{
    /// <summary>Says whether any wanted group is among these. Unoptimised, <c>HasFlag</c> would allocate.</summary>
    public static bool Has(this PartSettingGroups groups, PartSettingGroups wanted) => (groups & wanted) != 0;
}
