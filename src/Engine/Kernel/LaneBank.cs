using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace LiveScales.Engine.Kernel;

/// <summary>
/// The kernel's memory. The lanes in use are packed at the front, so the cost follows the voices that sound and
/// not the size of the pool.
/// </summary>
internal abstract unsafe class LaneBank
{
    private const int CacheLineBytes = 64;

    // Pinned, so the pointers into it hold for as long as this object lives.
    private readonly float[] memory;

    protected LaneBank(int width, int capacity)
    {
        Width = width;
        var groups = (capacity + width - 1) / width;
        MovingUntil = new long[groups];
        FormantsMovingUntil = new long[groups];
        var scratchFloats = 3 * Tick.Frames * width;
        memory = GC.AllocateArray<float>(scratchFloats + groups * (int)Row.Count * width + CacheLineBytes, pinned: true);
        // Touch every page now, so that the first big chord does not wait for the system to supply them.
        Array.Fill(memory, 0);
        Scratch = (float*)(((nint)Unsafe.AsPointer(ref memory[0]) + CacheLineBytes - 1) & -CacheLineBytes);
        Groups = Scratch + scratchFloats;
    }

    /// <summary>The widest that this processor runs natively. <c>Vector&lt;T&gt;</c> would stop at 8.</summary>
    public static int BestWidth => Avx512F.IsSupported ? 16 : Vector256.IsHardwareAccelerated ? 8 : 4;

    public int Width { get; }

    /// <summary>How many lanes are in use.</summary>
    public int Count { get; private set; }

    /// <summary>For each group, the last frame at which some lane's level or pitch changes.</summary>
    protected long[] MovingUntil { get; }

    protected long[] FormantsMovingUntil { get; }

    protected float* Scratch { get; }

    protected float* Groups { get; }

    public Lane this[int index] => new(this, index, Groups + index / Width * (int)Row.Count * Width + index % Width);

    public static LaneBank Create(int width, int capacity, int sampleRate) => width switch
    {
        16 => new LaneRenderer<Lanes16>(capacity, sampleRate),
        8 => new LaneRenderer<Lanes8>(capacity, sampleRate),
        4 => new LaneRenderer<Lanes4>(capacity, sampleRate),
        _ => throw new ArgumentOutOfRangeException(nameof(width), width, "There are 4, 8 or 16 lanes."),
    };

    /// <returns>The index of a silent lane, all zeros.</returns>
    public int Add() => Count++;

    /// <summary>Frees a lane by moving the last one into its place.</summary>
    public void Remove(int index)
    {
        var last = --Count;
        Lane from = this[last], to = this[index];
        for (Row row = 0; row < Row.Count; row++)
        {
            to.Bits(row) = from.Bits(row);
            from.Bits(row) = 0;
        }
        KeepPlanning(index, MovingUntil[last / Width], formants: false);
        KeepPlanning(index, FormantsMovingUntil[last / Width], formants: true);
    }

    /// <summary>A group at rest is not planned at all, so each change says how long it lasts.</summary>
    public void KeepPlanning(int index, long until, bool formants)
    {
        var group = index / Width;
        MovingUntil[group] = Math.Max(MovingUntil[group], until);
        if (formants)
            FormantsMovingUntil[group] = Math.Max(FormantsMovingUntil[group], until);
    }

    /// <summary>Overwrites both spans, which must end within the tick that <paramref name="now"/> is in.</summary>
    /// <param name="now">The frame of the first sample.</param>
    /// <param name="plan">A tick has begun, or some lane has been changed since the last call.</param>
    /// <param name="left">The left channel.</param>
    /// <param name="right">The right channel.</param>
    [AudioThread]
    public abstract void Render(long now, bool plan, Span<float> left, Span<float> right);
}
