using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>Up to a tick of stereo sound: the sum of what the voices send one way.</summary>
internal sealed class Bus
{
    public const int Dry = 0;
    public const int Reverb = 1;
    public const int Delay = 2;
    public const int Count = 3;

    public float[] Left { get; } = new float[Tick.Frames];

    public float[] Right { get; } = new float[Tick.Frames];

    /// <summary>If not, nothing was sent and the samples are stale.</summary>
    public bool IsUsed { get; set; }
}

/// <summary>Supplies the samples of lanes that play a buffer.</summary>
internal interface ILoopSource
{
    /// <summary>Writes every <paramref name="stride"/>th float of <paramref name="samples"/>.</summary>
    [AudioThread]
    void PlayLoop(int lane, Span<float> samples, int stride);
}
