using LiveScales.Protocol.Serialization;
using LiveScales.Theory.Text;

namespace LiveScales.Protocol.State;

/// <summary>
/// Things that a note parameter can name, such as vowels: some that are built in, and then the user's own. The index
/// of a name is its slot in the engine. A slot is never given up, since a sounding note may be using it.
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
    private int ownCount;

    public string Kind => kind;

    public int Room => room;

    /// <summary>The slot of the user's first definition.</summary>
    public int FirstOwnSlot => builtInNames.Length;

    /// <summary>How many slots have names, the built-in ones among them.</summary>
    public int Count => FirstOwnSlot + ownCount;

    public bool IsFull => ownCount == room;

    public ReadOnlySpan<string> Names => names.AsSpan(0, Count);

    /// <summary>The definition in one of the user's slots.</summary>
    public ref readonly T this[int slot] => ref definitions[slot - FirstOwnSlot];

    /// <summary>Finds the slot of a name in any letter case, or gives -1.</summary>
    public int SlotOf(ReadOnlySpan<char> name) => NameList.IndexOf(Names, name);

    /// <summary>Defines a name, or defines it again. It must not be built in, and a new one must have room.</summary>
    public void Define(ReadOnlySpan<char> name, in T definition)
    {
        var slot = SlotOf(name);
        if (slot < 0)
        {
            slot = Count;
            names[slot] = name.ToString();
            ownCount++;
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
            if (SlotOf(name) < 0)
                newNames++;
        }
        return ownCount + newNames <= room;
    }

    public void DefineAll(DefinitionTable<T> other)
    {
        for (var slot = other.FirstOwnSlot; slot < other.Count; slot++)
            Define(other.Names[slot], other[slot]);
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
}
