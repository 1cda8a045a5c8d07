namespace LiveScales.Engine.Dsp;

/// <summary>
/// Envelopes and glides are worked out on a grid counted from frame 0, and joined by straight lines. Since the grid
/// knows nothing of the device's blocks, neither does the sound.
/// </summary>
internal static class Tick
{
    public const int Frames = 32;

    public static long Start(long frame) => frame & ~(Frames - 1L);

    public static long End(long frame) => Start(frame) + Frames;
}
