namespace LiveScales.Engine.Settings;

/// <summary>Each group stands for the property of <see cref="EngineSettings"/> that has its name.</summary>
[Flags]
internal enum SettingGroups
{
    None = 0,
    Volume = 1 << 0,
    GlideSeconds = 1 << 1,
    Adaptive = 1 << 2,
    Reverb = 1 << 3,
    Delay = 1 << 4,
    Bend = 1 << 5,
    IsMono = 1 << 6,
    MpeChannels = 1 << 7,
    ChannelShift = 1 << 8,
    MappedControllers = 1 << 9,
    MidiOut = 1 << 10,
}
