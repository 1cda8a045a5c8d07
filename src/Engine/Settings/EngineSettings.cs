namespace LiveScales.Engine.Settings;

/// <summary>
/// These settings belong to no one part. <c>new EngineSettings()</c> gives the values that an engine starts with. The
/// struct holds no reference, so its bytes can be copied to another process.
/// </summary>
internal record struct EngineSettings()
{
    private static readonly SettingGroups[] Groups = Enum.GetValues<SettingGroups>();

    /// <summary>The master volume is a linear gain.</summary>
    public double Volume { get; set; } = 1;

    public ReverbSettings Reverb { get; set; } = new(Seconds: 2.5, Damping: 0.3);

    public DelaySettings Delay { get; set; } = new(Seconds: 0.375, Feedback: 0.4);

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
        Reverb = groups.HasFlag(SettingGroups.Reverb) ? other.Reverb : Reverb,
        Delay = groups.HasFlag(SettingGroups.Delay) ? other.Delay : Delay,
    };
}

/// <summary>Each group stands for the property of <see cref="EngineSettings"/> that has its name.</summary>
[Flags]
internal enum SettingGroups
{
    None = 0,
    Volume = 1 << 0,
    Reverb = 1 << 1,
    Delay = 1 << 2,
}
