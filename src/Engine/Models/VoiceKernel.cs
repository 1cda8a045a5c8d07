using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models;

/// <summary>A kernel makes a voice model's samples, for one width of register.</summary>
[AudioThread]
internal abstract class VoiceKernel<T> where T : unmanaged, ILanes<T>
{
    /// <summary>
    /// Renders one group for a tick, or for the part of one up to a command or the end of a block. The samples must not
    /// depend on how ticks are divided. A lane that is not in use starts as zeros, and must give finite samples.
    /// </summary>
    public abstract KernelResult Render(in GroupRun<T> run);
}
