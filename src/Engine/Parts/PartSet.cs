using System.Numerics;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Parts;

/// <summary>A set of parts has one bit for each slot.</summary>
[AudioThread]
internal readonly record struct PartSet(ulong Bits)
{
    public static PartSet None => default;

    public static PartSet All => new(ulong.MaxValue);

    public static PartSet Main => Of(PartSlots.Main);

    public bool IsEmpty => Bits == 0;

    public int Count => BitOperations.PopCount(Bits);

    public static PartSet Of(int slot) => new(1UL << slot);

    public bool Has(int slot) => (Bits >> slot & 1) != 0;

    public PartSet With(int slot) => new(Bits | (1UL << slot));

    public PartSet Without(int slot) => new(Bits & ~(1UL << slot));

    public PartSet With(PartSet other) => new(Bits | other.Bits);

    public PartSet Without(PartSet other) => new(Bits & ~other.Bits);

    public PartSet Within(PartSet other) => new(Bits & other.Bits);

    public SlotEnumerator GetEnumerator() => new(Bits);

    /// <summary>The enumerator visits the slots in ascending order.</summary>
    [AudioThread]
    internal struct SlotEnumerator(ulong bits)
    {
        private ulong unvisited = bits;

        public int Current { get; private set; }

        public bool MoveNext()
        {
            if (unvisited == 0)
                return false;

            Current = BitOperations.TrailingZeroCount(unvisited);
            unvisited &= unvisited - 1;
            return true;
        }
    }
}
