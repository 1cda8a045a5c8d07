namespace LiveScales.Engine.Settings;

/// <summary>The mode says how another instrument is told a pitch.</summary>
internal enum MidiOutMode
{
    Off,
    Mpe,
    Channels,
    Mts,
}
