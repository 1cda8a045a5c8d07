using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>
/// Envelopes and glides are worked out on a grid of ticks counted from frame 0, and joined by straight lines. Since
/// the grid knows nothing of the device's blocks, neither does the sound.
/// </summary>
[AudioThread]
internal static class Tick
{
    public const int Frames = 32;

    /// <summary>Gives the first frame of the tick that a frame is in.</summary>
    public static long Start(long frame) => frame & ~(Frames - 1L);

    /// <summary>Gives the first frame of the tick after the one that a frame is in.</summary>
    public static long End(long frame) => Start(frame) + Frames;
}
