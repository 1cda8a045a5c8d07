namespace LiveScales.Protocol.Cues;

/// <summary>One message of a score, at its time.</summary>
/// <param name="Seconds">Its time from the start.</param>
/// <param name="Message">The message, as OSC.</param>
/// <param name="Line">Its line in the file, or 0 if the file has no lines.</param>
internal readonly record struct Cue(double Seconds, byte[] Message, int Line = 0)
{
    /// <summary>No score is longer than this.</summary>
    public const double LatestSeconds = 24 * 3600;
}
