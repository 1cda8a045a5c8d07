using LiveScales.Osc;

namespace LiveScales.Live.Time;

/// <summary>The server's time in seconds, which never jumps, and how it relates to frames and time tags.</summary>
internal interface IClock
{
    double Now { get; }

    /// <summary>How long before it is due a message becomes commands, so that they reach the engine in time.</summary>
    double Lookahead { get; }

    long FrameAt(double seconds);

    double SecondsAt(OscTime tag);
}
