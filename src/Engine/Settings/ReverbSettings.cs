namespace LiveScales.Engine.Settings;

/// <summary>These settings shape the reverb.</summary>
/// <param name="Seconds">The time that it takes to fall by 60 dB.</param>
/// <param name="Damping">0 is bright and 1 is dark.</param>
/// <param name="Level">The linear gain of its return.</param>
/// <param name="PreDelaySeconds">The time between a sound and the start of its reverb.</param>
/// <param name="LowCutHz">The frequency below which little is let in.</param>
/// <param name="ModulationHz">How often in a second its stereo image turns.</param>
internal readonly record struct ReverbSettings(
    double Seconds,
    double Damping,
    double Level = 1,
    double PreDelaySeconds = 0.02,
    double LowCutHz = 60,
    double ModulationHz = 1)
{
    public const double LongestSeconds = 30;
    public const double LongestPreDelaySeconds = 0.25;
}
