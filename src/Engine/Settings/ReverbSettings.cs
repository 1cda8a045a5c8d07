namespace LiveScales.Engine.Settings;

/// <summary>These settings shape the reverb.</summary>
/// <param name="Seconds">The time that it takes to fall by 60 dB.</param>
/// <param name="Damping">0 is bright and 1 is dark.</param>
internal readonly record struct ReverbSettings(double Seconds, double Damping);
