using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Loop;

/// <summary>A sound file may tell a sampler how to play it. The default tells nothing.</summary>
/// <param name="RootHz">The recording's pitch, or 0 if it is not known.</param>
/// <param name="LoopStart">The loop's first frame.</param>
/// <param name="LoopEnd">The frame after the loop's last, or 0 if there is no loop.</param>
[AudioThread]
internal readonly record struct SamplerSettings(double RootHz, int LoopStart = 0, int LoopEnd = 0)
{
    public bool HasLoop => LoopEnd > 0;
}
