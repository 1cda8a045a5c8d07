namespace LiveScales.Engine.Models;

/// <summary>A voice passes through these phases in order.</summary>
internal enum VoicePhase
{
    Held,
    Releasing,

    /// <summary>The voice has been stolen or stopped, and is on a short fade that nothing can lengthen.</summary>
    Fading,
    Over,
}
