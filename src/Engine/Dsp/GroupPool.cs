using System.Runtime.CompilerServices;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>
/// The pool holds the memory of every group of lanes, and lends a group to whichever voice model needs one. So the
/// memory follows the number of voices, however many models there are.
/// </summary>
[AudioThread]
internal sealed unsafe class GroupPool
{
    private const int CacheLineBytes = 64;

    // Both arrays are pinned, so the pointers into them hold for as long as the pool lives.
    private readonly byte[] memory;
    private readonly GroupActivity[] activities;
    private readonly byte* firstGroup;
    private readonly int groupBytes;
    private readonly Stack<int> freeGroups;

    /// <param name="width">How many lanes each group has.</param>
    /// <param name="groups">How many groups there are to lend.</param>
    /// <param name="laneBytes">The size of the largest model's lane.</param>
    /// <param name="scratchBytes">The size of <see cref="Scratch"/>: a whole number of cache lines.</param>
    public GroupPool(int width, int groups, int laneBytes, int scratchBytes)
    {
        Width = width;
        Capacity = groups;
        // With an odd number of cache lines, the same row of neighbouring groups never competes for one cache set.
        groupBytes = ((laneBytes * width + CacheLineBytes - 1) / CacheLineBytes | 1) * CacheLineBytes;
        memory = GC.AllocateArray<byte>(CacheLineBytes + scratchBytes + groups * groupBytes, pinned: true);
        activities = GC.AllocateArray<GroupActivity>(groups, pinned: true);
        // Touch every page now, so that the first big chord does not wait for the system to supply them.
        Array.Clear(memory);
        Array.Clear(activities);
        Scratch = (byte*)(((nint)Unsafe.AsPointer(ref memory[0]) + CacheLineBytes - 1) & -CacheLineBytes);
        firstGroup = Scratch + scratchBytes;
        freeGroups = new Stack<int>(groups);
        for (var group = groups - 1; group >= 0; group--)
            freeGroups.Push(group);
    }

    public int Width { get; }

    /// <summary>The pool has this many groups, lent or free.</summary>
    public int Capacity { get; }

    /// <summary>This aligned memory is the renderer's, for its samples.</summary>
    public byte* Scratch { get; }

    /// <summary>Lends a group that is all zeros. One must be free.</summary>
    public int Take() => freeGroups.Pop();

    public void Return(int group)
    {
        new Span<byte>(RowsOf(group), groupBytes).Clear();
        activities[group] = default;
        freeGroups.Push(group);
    }

    public float* RowsOf(int group) => (float*)(firstGroup + (nint)group * groupBytes);

    public ref GroupActivity ActivityOf(int group) => ref activities[group];

    public Lane LaneOf(int group, int position, LaneLayout layout) =>
        new(RowsOf(group), (GroupActivity*)Unsafe.AsPointer(ref activities[group]), Width, position, layout);
}
