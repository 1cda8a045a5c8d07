using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>A bus holds up to a tick of stereo sound: the sum of what the voices send one way.</summary>
[AudioThread]
internal sealed class Bus
{
    public const int Dry = 0;
    public const int Reverb = 1;
    public const int Delay = 2;
    public const int Count = 3;

    private readonly AudioBuffer buffer = new(AudioBuffer.Stereo, Tick.Frames);

    /// <summary>Says whether anything was sent to the bus in the last render. If not, its samples are stale.</summary>
    public bool IsUsed { get; set; }

    public AudioBlock First(int frames) => buffer.First(frames);
}
