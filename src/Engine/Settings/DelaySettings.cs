namespace LiveScales.Engine.Settings;

/// <summary>These settings shape the delay.</summary>
/// <param name="Seconds">The time between echoes.</param>
/// <param name="Feedback">Each echo's level as a share of the last.</param>
internal readonly record struct DelaySettings(double Seconds, double Feedback)
{
    public const double LongestSeconds = 2;
}
