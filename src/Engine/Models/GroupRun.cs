using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models;

/// <summary>A run is what a kernel is given: one group of its model's voices, and some frames to render.</summary>
[AudioThread]
internal unsafe struct GroupRun<T> where T : unmanaged, ILanes<T>
{
    public LaneGroup<T> Group;

    /// <summary>The kernel writes one vector here for each frame. It never leaves the first-level cache.</summary>
    public T* Wave;

    /// <summary>The dry bus's sums are two vectors for each frame, for a kernel that mixes as it goes.</summary>
    public T* DrySums;

    /// <summary>The run has this many frames, which is at most a tick.</summary>
    public int Frames;

    /// <summary>The kernel works its own coefficients out again to this depth, before it makes samples.</summary>
    public PlanDepth Plan;

    /// <summary>The tick ends at this frame, of which only the low 32 bits are kept.</summary>
    public int TickEnd;

    /// <summary>The pitch is planned for this frame, of which only the low 32 bits are kept.</summary>
    public int PitchEnd;

    /// <summary>The run is the first of those that share its <see cref="PitchEnd"/>.</summary>
    public bool BeginsPitchPeriod;

    /// <summary>Unless this is false, the wave is needed for an effect, so the kernel must not mix it itself.</summary>
    public bool MaySend;

    public ModelLanes Lanes;

    /// <summary>The group has this place among its model's.</summary>
    public int GroupIndex;

    /// <summary>These are the voices of the group in the order of their lanes, for a scalar kernel.</summary>
    public readonly ReadOnlySpan<ModelVoice> Voices => Lanes.VoicesOf(GroupIndex);

    /// <summary>The wave is seen here as floats, in which each lane's samples lie <c>T.Count</c> apart.</summary>
    public readonly Span<float> Samples => new(Wave, Frames * T.Count);
}
