namespace LiveScales.Theory.Scales.Support;

/// <summary>Distinct lists of pitches in order of first appearance. A repeat is found without copying it.</summary>
internal sealed class RowSet
{
    // Looking through a few short rows is quicker than building a hash table for them.
    private const int FewRows = 12;

    private HashSet<int[]>.AlternateLookup<ReadOnlySpan<int>>? index;

    public List<int[]> Rows { get; } = new(FewRows);

    public static int Hash(ReadOnlySpan<int> row)
    {
        var hash = 0UL;
        foreach (var value in row)
            hash = (hash + (uint)value + 1) * 0x9E3779B97F4A7C15;
        return (int)(hash >> 32);
    }

    /// <summary>Keeps a copy of the row, unless it has one.</summary>
    public bool Add(ReadOnlySpan<int> row)
    {
        if (Contains(row))
            return false;
        Rows.Add(row.ToArray());
        if (index is { } lookup)
            lookup.Set.Add(Rows[^1]);
        else if (Rows.Count > FewRows)
            index = new HashSet<int[]>(Rows, new ByContent()).GetAlternateLookup<ReadOnlySpan<int>>();
        return true;
    }

    private bool Contains(ReadOnlySpan<int> row)
    {
        if (index is { } lookup)
            return lookup.Contains(row);
        foreach (var known in Rows)
        {
            if (row.SequenceEqual(known))
                return true;
        }
        return false;
    }

    private sealed class ByContent : IEqualityComparer<int[]>, IAlternateEqualityComparer<ReadOnlySpan<int>, int[]>
    {
        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public bool Equals(ReadOnlySpan<int> alternate, int[] other) => alternate.SequenceEqual(other);

        public int GetHashCode(int[] obj) => Hash(obj);

        public int GetHashCode(ReadOnlySpan<int> alternate) => Hash(alternate);

        public int[] Create(ReadOnlySpan<int> alternate) => alternate.ToArray();
    }
}
