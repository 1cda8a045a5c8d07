using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models;

/// <summary>The clock counts the engine's frames, and knows when the next voice needs attention.</summary>
[AudioThread]
internal sealed class VoiceClock(int sampleRate)
{
    public int SampleRate { get; } = sampleRate;

    /// <summary>This frame is about to be rendered.</summary>
    public long Now { get; set; }

    /// <summary>No voice needs an update before this frame.</summary>
    public long NextUpdate { get; set; }

    public long FramesIn(double seconds) => (long)Math.Round(seconds * SampleRate);
}
