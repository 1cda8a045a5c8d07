using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Parts;

/// <summary>The rack holds the part in each slot, and the retired parts whose voices are still sounding.</summary>
[AudioThread]
internal sealed class PartRack
{
    /// <summary>Every part of one song can ring on under every part of the next.</summary>
    public const int Capacity = 2 * PartSlots.Count;

    private readonly PlayingPart?[] slots = new PlayingPart?[PartSlots.Count];

    /// <summary>The parts in use come first, and the spare ones after them.</summary>
    private readonly PlayingPart[] parts = new PlayingPart[Capacity];

    /// <summary>This one is never played, and keeps the values that a new part starts with.</summary>
    private readonly PlayingPart blank;

    private int inUseCount;

    public PartRack(ParameterTable parameters)
    {
        for (var bus = 0; bus < Capacity; bus++)
            parts[bus] = new PlayingPart(bus, parameters);

        blank = new PlayingPart(bus: 0, parameters);
        blank.Defaults.CopyFrom(parameters.NewDefaults());
        Add(PartSlots.Main, seed: 0);
    }

    public PlayingPart Main => slots[PartSlots.Main]!;

    /// <summary>These slots have a part.</summary>
    public PartSet Filled { get; private set; }

    /// <summary>These are the parts in the slots and the retired ones, oldest first.</summary>
    public ReadOnlySpan<PlayingPart> InUse => new(parts, 0, inUseCount);

    /// <summary>No part can be added or renewed until a retired one has lost its voices.</summary>
    public bool IsFull => inUseCount == Capacity;

    /// <summary>A full rack has at least one retired part, and this is the oldest.</summary>
    public PlayingPart? OldestRetired
    {
        get
        {
            foreach (var part in InUse)
            {
                if (part.IsRetired)
                    return part;
            }

            return null;
        }
    }

    public PlayingPart? this[int slot] => slots[slot];

    /// <summary>Puts a new part in an empty slot of a rack that is not full.</summary>
    public PlayingPart Add(int slot, long seed) => Fill(slot, blank, seed);

    /// <summary>
    /// Retires a slot's part, and puts a copy that has no voices in its place. The rack must have room.
    /// </summary>
    public void Renew(int slot)
    {
        var old = slots[slot]!;
        old.IsRetired = true;
        Fill(slot, old, old.NextSeed);
    }

    /// <summary>Empties a slot, and retires its part.</summary>
    public void Remove(int slot)
    {
        slots[slot]!.IsRetired = true;
        slots[slot] = null;
        Filled = Filled.Without(slot);
    }

    /// <summary>Makes spares of the retired parts that have fallen silent.</summary>
    public void FreeSilent()
    {
        for (var index = inUseCount - 1; index >= 0; index--)
        {
            var part = parts[index];
            if (!part.IsRetired || part.Voices > 0)
                continue;

            inUseCount--;
            for (var later = index; later < inUseCount; later++)
                parts[later] = parts[later + 1];

            parts[inUseCount] = part;
        }
    }

    private PlayingPart Fill(int slot, PlayingPart model, long seed)
    {
        var part = parts[inUseCount];
        inUseCount++;
        part.StartAs(model, slot, seed);
        slots[slot] = part;
        Filled = Filled.With(slot);
        return part;
    }
}
