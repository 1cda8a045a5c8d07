using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Settings;

/// <summary>
/// These settings belong to one part. <c>new PartSettings()</c> gives the values that a part starts with. The struct
/// holds no reference, so its bytes can be copied to another process.
/// </summary>
internal record struct PartSettings()
{
    /// <summary>A sounding note takes this long to follow a new tuning.</summary>
    public double GlideSeconds { get; set; } = 0.05;

    public AdaptiveSettings Adaptive { get; set; } = new(Amount: 0, PrimeLimit: 5, DriftCents: 5);

    /// <summary>
    /// While the part is in the tuning of <c>main</c>, the keys that MIDI retunes there move here too.
    /// </summary>
    public bool FollowsTuning { get; set; }

    public MixSettings Mix { get; set; } = new(Level: 1);

    /// <summary>The zone is null until the part is given one.</summary>
    public KeyZone? Zone { get; set; }

    public BendSettings Bend { get; set; } = new(Range: 2, IsAlongScale: false);

    /// <summary>In mono, each MIDI channel plays one note of the part at a time, legato.</summary>
    public bool IsMono { get; set; }

    /// <summary>On the part's ports, MPE's lower zone has this many member channels. It is off at 0.</summary>
    public int MpeChannels { get; set; }

    /// <summary>Each MIDI channel lies this many periods above the one before.</summary>
    public int ChannelShift { get; set; }

    /// <summary>Each bit marks a controller that is mapped to something, and so loses its usual meaning.</summary>
    public UInt128 MappedControllers { get; set; }

    /// <summary>
    /// This is null until a destination is chosen, which announces it to the other instrument. Until then
    /// <c>main</c> has <see cref="MidiOutSettings.Starting"/>, and any other part shares that of <c>main</c>.
    /// </summary>
    public MidiOutSettings? MidiOut { get; set; }

    /// <summary>Gives these settings with some of their groups taken from others.</summary>
    [AudioThread]
    public readonly PartSettings With(in PartSettings other, PartSettingGroups groups) => this with
    {
        GlideSeconds = groups.Has(PartSettingGroups.GlideSeconds) ? other.GlideSeconds : GlideSeconds,
        Adaptive = groups.Has(PartSettingGroups.Adaptive) ? other.Adaptive : Adaptive,
        FollowsTuning = groups.Has(PartSettingGroups.FollowsTuning) ? other.FollowsTuning : FollowsTuning,
        Mix = groups.Has(PartSettingGroups.Mix) ? other.Mix : Mix,
        Zone = groups.Has(PartSettingGroups.Zone) ? other.Zone : Zone,
        Bend = groups.Has(PartSettingGroups.Bend) ? other.Bend : Bend,
        IsMono = groups.Has(PartSettingGroups.IsMono) ? other.IsMono : IsMono,
        MpeChannels = groups.Has(PartSettingGroups.MpeChannels) ? other.MpeChannels : MpeChannels,
        ChannelShift = groups.Has(PartSettingGroups.ChannelShift) ? other.ChannelShift : ChannelShift,
        MappedControllers =
            groups.Has(PartSettingGroups.MappedControllers) ? other.MappedControllers : MappedControllers,
        MidiOut = groups.Has(PartSettingGroups.MidiOut) ? other.MidiOut : MidiOut,
    };

    /// <summary>Finds the groups whose values differ between two settings.</summary>
    public readonly PartSettingGroups DifferencesFrom(in PartSettings other)
    {
        var differences = PartSettingGroups.None;
        for (var bit = 1; bit <= (int)PartSettingGroups.All; bit <<= 1)
        {
            if (With(other, (PartSettingGroups)bit) != this)
                differences |= (PartSettingGroups)bit;
        }

        return differences;
    }
}
