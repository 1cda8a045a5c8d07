using LiveScales.Engine.Blocks;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Settings;
using LiveScales.Osc;
using LiveScales.Protocol.Serialization;

namespace LiveScales.Protocol.State;

/// <summary>
/// The parts of one state, each in the slot by which the engine knows it. A name that comes back is given its old
/// slot, and a slot goes to another name only when none is unused, so that tails and stems stay with their names.
/// </summary>
internal sealed class PartTable : IPipeSerializable
{
    public const string MainName = "main";

    /// <summary>The error for an unknown part ends with this.</summary>
    public const string AddHint = ", and /parts/add makes a new one";

    private readonly PartState?[] parts = new PartState?[PartSlots.Count];
    private readonly string[] names = new string[PartSlots.Count];

    /// <summary>Each slot has here the number of the removal that last emptied it, or 0 if it was never used.</summary>
    private readonly long[] removalNumbers = new long[PartSlots.Count];

    private PartSet filled;
    private PartSet everEmptied;
    private long removals;

    public PartTable(StateChanges changes, EditCounts edits)
    {
        Changes = changes;
        Edits = edits;
        Main = new PartState(this, PartSlots.Main);
        parts[PartSlots.Main] = Main;
        filled = PartSet.Main;
        Main.Start(MainName);
        ListNames();
    }

    public PartState Main { get; }

    /// <summary>These slots have a part.</summary>
    public PartSet Filled => filled;

    public int Count { get; private set; }

    /// <summary>Counts the times that a part has been removed.</summary>
    public long Removals => removals;

    public bool IsFull => Count == PartSlots.Count;

    /// <summary>The names of the parts, in the order of their slots.</summary>
    public ReadOnlySpan<string> Names => names.AsSpan(0, Count);

    /// <summary>
    /// The parts' zones. Only the state that sounds keeps them, and not a copy that has crossed the pipe.
    /// </summary>
    public ZoneMap Zones { get; } = new();

    public PortNames Ports { get; } = new();

    /// <summary>The output has this many channels. That belongs to the room, and is neither saved nor copied.</summary>
    public int OutputChannels { get; set; } = AudioBuffer.MostChannels;

    /// <summary>MIDI out has this many ports. That belongs to the room too.</summary>
    public int MidiOutPorts { get; set; } = MidiOutSettings.MostPorts;

    public StateChanges Changes { get; }

    public EditCounts Edits { get; }

    /// <summary>The part in a slot, or null if it has none.</summary>
    public PartState? this[int slot] => filled.Has(slot) ? parts[slot] : null;

    /// <summary>Gives the name of the part that has a slot or last had it, or an empty string if none has.</summary>
    public string NameOf(int slot) => parts[slot]?.Name ?? "";

    /// <summary>Finds a part by its name in any letter case, or gives null.</summary>
    public PartState? Find(ReadOnlySpan<char> name)
    {
        foreach (var part in this)
        {
            if (name.Equals(part.Name, StringComparison.OrdinalIgnoreCase))
                return part;
        }

        return null;
    }

    /// <summary>Finds a part that may have been removed, whose notes can still be waiting for their release.</summary>
    public PartState? FindEvenIfRemoved(ReadOnlySpan<char> name)
    {
        foreach (var part in parts)
        {
            if (part is not null && name.Equals(part.Name, StringComparison.OrdinalIgnoreCase))
                return part;
        }

        return null;
    }

    /// <summary>Finds the parts that a name or an OSC pattern stands for, with or without those removed.</summary>
    public PartSet Matching(ReadOnlySpan<char> name, bool mayBeRemoved)
    {
        var isPattern = OscPattern.IsPattern(name);
        var found = PartSet.None;
        foreach (var slot in mayBeRemoved ? PartSet.All : filled)
        {
            var other = NameOf(slot);
            var isMatch = isPattern
                ? OscPattern.Matches(name, other)
                : name.Equals(other, StringComparison.OrdinalIgnoreCase);
            if (isMatch && other != "")
                found = found.With(slot);
        }

        return found;
    }

    /// <summary>Gives the number of the removal that last emptied a slot, or 0 if none has.</summary>
    public long LastRemovalOf(int slot) => removalNumbers[slot];

    /// <summary>
    /// Adds a part, or gives the one that has the name already. A new name must be valid and have room.
    /// </summary>
    public PartState Add(ReadOnlySpan<char> name)
    {
        if (Find(name) is { } existing)
            return existing;

        var slot = FindEvenIfRemoved(name)?.Slot ?? LongestEmptySlot();
        var part = parts[slot] ?? new PartState(this, slot);
        parts[slot] = part;
        filled = filled.With(slot);
        Changes.AddedParts = Changes.AddedParts.With(slot);
        part.Start(name);
        ListNames();
        return part;
    }

    /// <summary>Removes a part other than <c>main</c>. Its notes are released, or else left to their holders.</summary>
    public void Remove(PartState part, bool releasesNotes)
    {
        var slot = part.Slot;
        filled = filled.Without(slot);
        everEmptied = everEmptied.With(slot);
        removals++;
        removalNumbers[slot] = removals;
        Zones.Set(slot, null);
        Changes.AddedParts = Changes.AddedParts.Without(slot);
        Changes.ChangedParts = Changes.ChangedParts.Without(slot);
        Changes.RemovedParts = Changes.RemovedParts.With(slot);
        if (releasesNotes)
            Changes.ReleasedParts = Changes.ReleasedParts.With(slot);

        Edits.Others++;
        ListNames();
    }

    /// <summary>Names a port that a keyboard has taken or left, and moves the zones that name it.</summary>
    public void NamePort(int port, string name)
    {
        Ports[port] = name;
        foreach (var part in this)
        {
            if (part.Settings.Zone is { } zone && zone.PortMask != Ports.MaskOf(part.PortName))
                part.SetZone(zone, part.PortName);
        }
    }

    public PartEnumerator GetEnumerator() => new(this);

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref filled);
        fields.Value(ref everEmptied);
        foreach (var slot in everEmptied)
            fields.Value(ref removalNumbers[slot]);

        foreach (var slot in filled.With(everEmptied))
        {
            parts[slot] ??= new PartState(this, slot);
            if (filled.Has(slot))
                parts[slot]!.Serialize(ref fields);
            else
                parts[slot]!.SerializeName(ref fields);
        }

        ListNames();
    }

    private int LongestEmptySlot()
    {
        var longest = -1;
        foreach (var slot in PartSet.All.Without(filled))
        {
            if (longest < 0 || removalNumbers[slot] < removalNumbers[longest])
                longest = slot;
        }

        return longest;
    }

    private void ListNames()
    {
        Count = 0;
        foreach (var part in this)
        {
            names[Count] = part.Name;
            Count++;
        }
    }

    /// <summary>The enumerator visits <c>main</c> and then the others, and passes over one removed meanwhile.</summary>
    internal struct PartEnumerator(PartTable table)
    {
        private PartSet.SlotEnumerator slots = table.filled.GetEnumerator();

        public readonly PartState Current => table.parts[slots.Current]!;

        public bool MoveNext()
        {
            while (slots.MoveNext())
            {
                if (table.filled.Has(slots.Current))
                    return true;
            }

            return false;
        }
    }
}
