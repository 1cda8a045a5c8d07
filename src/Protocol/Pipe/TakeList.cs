using LiveScales.Protocol.Serialization;

namespace LiveScales.Protocol.Pipe;

/// <summary>A take list has the takes that a server has recorded since it started, with the latest first.</summary>
internal sealed class TakeList : IPipeSerializable
{
    private const int MostTakes = 50;

    /// <summary>The version counts the changes, so that a list which the worker has need not be sent again.</summary>
    public int Version;

    public List<TakeDescription> Entries { get; } = [];

    /// <summary>Gives a take its number and lists it. A full list forgets its oldest.</summary>
    public void Add(TakeDescription take)
    {
        take.Number = Entries.Count == 0 ? 1 : Entries[0].Number + 1;
        Entries.Insert(0, take);
        if (Entries.Count > MostTakes)
            Entries.RemoveAt(MostTakes);
        Version++;
    }

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref Version);
        var count = Entries.Count;
        fields.Value(ref count);
        while (Entries.Count < count)
            Entries.Add(new TakeDescription());
        foreach (var take in Entries)
            take.Serialize(ref fields);
    }
}
