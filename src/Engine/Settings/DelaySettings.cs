using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Settings;

/// <summary>These settings shape the delay.</summary>
/// <param name="Seconds">The time between echoes, while they do not follow the tempo.</param>
/// <param name="Feedback">Each echo's level as a share of the last.</param>
/// <param name="Beats">The time between echoes that follow the tempo, or 0 if they do not.</param>
internal readonly record struct DelaySettings(double Seconds, double Feedback, double Beats = 0)
{
    public const double ShortestSeconds = 0.001;
    public const double LongestSeconds = 2;

    /// <summary>The line has room to spare, so four beats still fit when a MIDI clock runs just under 120.</summary>
    public const double LineSeconds = 2.05;

    /// <summary>Gives the time between echoes. Beats that do not fit are halved, which keeps them in time.</summary>
    [AudioThread]
    public double SecondsAt(double beatsPerSecond)
    {
        if (Beats == 0)
            return Seconds;
        var seconds = Beats / beatsPerSecond;
        while (seconds > LineSeconds)
            seconds /= 2;
        return Math.Max(seconds, ShortestSeconds);
    }
}
