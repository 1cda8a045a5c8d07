using System.Runtime.InteropServices;
using LiveScales.Protocol.Serialization;
using LiveScales.Theory.Text;

namespace LiveScales.Protocol.State;

/// <summary>
/// Things that a note parameter can name, such as vowels: some that are built in, and then the user's own. The index
/// of a name is its slot in the engine. Only a change of song gives a slot up. A note that rings on may still be using
/// it, so it has an empty name until every other slot has been taken.
/// </summary>
/// <param name="kind">What one of them is called in an error.</param>
/// <param name="builtInNames">The names of the first slots, which cannot be defined.</param>
/// <param name="room">How many the user may define.</param>
internal sealed class DefinitionTable<T>(string kind, string[] builtInNames, int room) : IPipeSerializable
    where T : unmanaged
{
    private readonly string[] names = [.. builtInNames, .. Enumerable.Repeat("", room)];
    private readonly T[] definitions = new T[room];
    private readonly bool[] isChanged = new bool[room];

    /// <summary>Each of the user's slots has here the number of the change that last gave it up.</summary>
    private readonly long[] forgottenAt = new long[room];

    private int ownCount;
    private long forgettings;

    public string Kind => kind;

    public int Room => room;

    /// <summary>The slot of the user's first definition.</summary>
    public int FirstOwnSlot => builtInNames.Length;

    /// <summary>How many slots have been used, the built-in ones among them.</summary>
    public int Count => FirstOwnSlot + ownCount;

    public bool IsFull => FreeSlots == 0;

    public ReadOnlySpan<string> Names => names.AsSpan(0, Count);

    private int FreeSlots => room - ownCount + Names.Count("");

    /// <summary>The definition in one of the user's slots.</summary>
    public ref readonly T this[int slot] => ref definitions[slot - FirstOwnSlot];

    /// <summary>Finds the slot of a name in any letter case, or gives -1.</summary>
    public int SlotOf(ReadOnlySpan<char> name) => name.IsEmpty ? -1 : NameList.IndexOf(Names, name);

    /// <summary>Defines a name, or defines it again. It must not be built in, and a new one must have room.</summary>
    public void Define(ReadOnlySpan<char> name, in T definition)
    {
        var slot = SlotOf(name);
        if (slot < 0)
        {
            slot = TakeFreeSlot();
            names[slot] = name.ToString();
        }
        definitions[slot - FirstOwnSlot] = definition;
        isChanged[slot - FirstOwnSlot] = true;
    }

    /// <summary>Whether <see cref="DefineAll"/> would find a slot for each of another table's names.</summary>
    public bool HasRoomFor(DefinitionTable<T> other)
    {
        var newNames = 0;
        foreach (var name in other.Names)
        {
            if (name != "" && SlotOf(name) < 0)
                newNames++;
        }
        return newNames <= FreeSlots;
    }

    public void DefineAll(DefinitionTable<T> other)
    {
        for (var slot = other.FirstOwnSlot; slot < other.Count; slot++)
        {
            if (other.Names[slot] != "")
                Define(other.Names[slot], other[slot]);
        }
    }

    /// <summary>Gives up each of the user's slots whose name another table lacks, or defines in another way.</summary>
    public void ForgetAllBut(DefinitionTable<T> other)
    {
        forgettings++;
        for (var slot = FirstOwnSlot; slot < Count; slot++)
        {
            var otherSlot = other.SlotOf(names[slot]);
            if (names[slot] == "" || (otherSlot >= 0 && IsSame(this[slot], other[otherSlot])))
                continue;

            names[slot] = "";
            forgottenAt[slot - FirstOwnSlot] = forgettings;
        }
    }

    /// <summary>Whether the engine has yet to be given the definition in one of the user's slots.</summary>
    public bool IsChanged(int slot) => isChanged[slot - FirstOwnSlot];

    /// <summary>Marks every definition as changed, or as unchanged.</summary>
    public void MarkAll(bool changed) => isChanged.AsSpan(0, ownCount).Fill(changed);

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref ownCount);
        fields.Values(definitions.AsSpan(0, ownCount));
        for (var slot = FirstOwnSlot; slot < Count; slot++)
            fields.Text(ref names[slot]);
    }

    private static bool IsSame(in T first, in T second) =>
        MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in first))
            .SequenceEqual(MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in second)));

    /// <summary>Takes a slot that has never been used, or else the one that was given up longest ago.</summary>
    private int TakeFreeSlot()
    {
        if (ownCount < room)
        {
            ownCount++;
            return Count - 1;
        }

        var oldest = -1;
        for (var index = 0; index < room; index++)
        {
            if (names[FirstOwnSlot + index] == "" && (oldest < 0 || forgottenAt[index] < forgottenAt[oldest]))
                oldest = index;
        }

        return FirstOwnSlot + oldest;
    }
}
