using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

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
        Movements = new Movement[groups];
        var scratchFloats = (1 + 2 * Bus.Count) * Tick.Frames * width;
        memory = GC.AllocateArray<float>(scratchFloats + groups * (int)Row.Count * width + CacheLineBytes,
            pinned: true);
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

    /// <summary>What the last <see cref="Render"/> made.</summary>
    public Bus[] Buses { get; } = [.. Enumerable.Range(0, Bus.Count).Select(_ => new Bus())];

    protected Movement[] Movements { get; }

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
        Lane from = this[last];
        Lane to = this[index];
        for (Row row = 0; row < Row.Count; row++)
        {
            to.Bits(row) = from.Bits(row);
            from.Bits(row) = 0;
        }
        var moved = Movements[last / Width];
        ref var joined = ref Movements[index / Width];
        joined = new(
            Math.Max(joined.Until, moved.Until), Math.Max(joined.FormantsUntil, moved.FormantsUntil),
            joined.HasChanged || moved.HasChanged, joined.IsPlain && moved.IsPlain);
    }

    /// <summary>A group at rest is not planned at all, so each change says how long it lasts.</summary>
    /// <param name="index">The lane that changed.</param>
    /// <param name="ramp">The ramp that it has begun, or one with the same reach.</param>
    /// <param name="until">The frame at which it comes to rest.</param>
    public void KeepPlanning(int index, Row ramp, long until)
    {
        ref var movement = ref Movements[index / Width];
        movement.Until = Math.Max(movement.Until, until);
        movement.FormantsUntil = Math.Max(movement.FormantsUntil, ramp >= Row.GlideOctaves ? until : 0);
        // If it waited for its turn, a neighbour's change could bring it forward, and the width would be heard.
        movement.HasChanged |= ramp >= Row.VibratoOctaves;
    }

    /// <summary>Fills the buses.</summary>
    /// <param name="now">The frame of the first sample.</param>
    /// <param name="frames">They must end within the tick that <paramref name="now"/> is in.</param>
    /// <param name="plan">A tick has begun, or some lane has been changed since the last call.</param>
    /// <param name="loops">Plays the lanes that read a buffer.</param>
    [AudioThread]
    public abstract void Render(long now, int frames, bool plan, ILoopSource loops);

    /// <summary>What is known of a group, so that one at rest touches as little of its memory as it can.</summary>
    protected record struct Movement(long Until, long FormantsUntil, bool HasChanged, bool IsPlain);
}
