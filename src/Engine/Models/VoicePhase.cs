namespace LiveScales.Engine.Models;

/// <summary>A voice passes through these phases in order.</summary>
internal enum VoicePhase
{
    /// <summary>The voice has begun ahead of a note that is expected, and is not yet that note.</summary>
    Early,
    Held,
    Releasing,

    /// <summary>The voice has been stolen or stopped, and is on a short fade that nothing can lengthen.</summary>
    Fading,
    Over,
}
