namespace LiveScales.Engine.Settings;

/// <summary>
/// These settings belong to no one note. <c>new EngineSettings()</c> gives the values that an engine starts with. The
/// struct holds no reference, so its bytes can be copied to another process.
/// </summary>
internal record struct EngineSettings()
{
    private static readonly SettingGroups[] Groups = Enum.GetValues<SettingGroups>();

    /// <summary>The master volume is a linear gain.</summary>
    public double Volume { get; set; } = 1;

    /// <summary>A sounding note takes this long to follow a new tuning.</summary>
    public double GlideSeconds { get; set; } = 0.05;

    public AdaptiveSettings Adaptive { get; set; } = new(Amount: 0, PrimeLimit: 5, DriftCents: 5);

    public ReverbSettings Reverb { get; set; } = new(Seconds: 2.5, Damping: 0.3);

    public DelaySettings Delay { get; set; } = new(Seconds: 0.375, Feedback: 0.4);

    public BendSettings Bend { get; set; } = new(Range: 2, IsAlongScale: false);

    /// <summary>In mono, each MIDI channel plays one note at a time, legato.</summary>
    public bool IsMono { get; set; }

    /// <summary>MPE's lower zone has this many member channels, and is off at 0.</summary>
    public int MpeChannels { get; set; }

    /// <summary>Each MIDI channel lies this many periods above the one before.</summary>
    public int ChannelShift { get; set; }

    /// <summary>Each bit marks a controller that is mapped to something, and so loses its usual meaning.</summary>
    public UInt128 MappedControllers { get; set; }

    public MidiOutSettings MidiOut { get; set; } = MidiOutSettings.UsualFor(MidiOutMode.Mpe);

    /// <summary>Finds the groups whose values differ between two settings.</summary>
    public readonly SettingGroups DifferencesFrom(in EngineSettings other)
    {
        var differences = SettingGroups.None;
        foreach (var group in Groups)
        {
            if (With(other, group) != this)
                differences |= group;
        }
        return differences;
    }

    /// <summary>Gives these settings with some of their groups taken from others.</summary>
    public readonly EngineSettings With(in EngineSettings other, SettingGroups groups) => new()
    {
        Volume = groups.HasFlag(SettingGroups.Volume) ? other.Volume : Volume,
        GlideSeconds = groups.HasFlag(SettingGroups.GlideSeconds) ? other.GlideSeconds : GlideSeconds,
        Adaptive = groups.HasFlag(SettingGroups.Adaptive) ? other.Adaptive : Adaptive,
        Reverb = groups.HasFlag(SettingGroups.Reverb) ? other.Reverb : Reverb,
        Delay = groups.HasFlag(SettingGroups.Delay) ? other.Delay : Delay,
        Bend = groups.HasFlag(SettingGroups.Bend) ? other.Bend : Bend,
        IsMono = groups.HasFlag(SettingGroups.IsMono) ? other.IsMono : IsMono,
        MpeChannels = groups.HasFlag(SettingGroups.MpeChannels) ? other.MpeChannels : MpeChannels,
        ChannelShift = groups.HasFlag(SettingGroups.ChannelShift) ? other.ChannelShift : ChannelShift,
        MappedControllers =
            groups.HasFlag(SettingGroups.MappedControllers) ? other.MappedControllers : MappedControllers,
        MidiOut = groups.HasFlag(SettingGroups.MidiOut) ? other.MidiOut : MidiOut,
    };
}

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
