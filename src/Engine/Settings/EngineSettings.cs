namespace LiveScales.Engine.Settings;

/// <summary>
/// These settings belong to no one note. <c>new EngineSettings()</c> gives the values that an engine starts with. The
/// struct holds no reference, so its bytes can be copied to another process.
/// </summary>
internal record struct EngineSettings()
{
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
}
