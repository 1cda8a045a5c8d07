namespace LiveScales.Live.Undo;

/// <summary>Keeps steps in memory of a fixed size. When that is full, the oldest steps are forgotten.</summary>
internal sealed class UndoStack
{
    /// <summary>No step has this number. An entry that is given it goes at the next <see cref="Compact"/>.</summary>
    public const long NoStep = 0;

    private const int MostEntries = 4096;
    private const int MostBytes = 8 << 20;

    private readonly UndoEntry[] entries = new UndoEntry[MostEntries];

    /// <summary>No collection moves this memory, so the system supplies only the pages that steps reach.</summary>
    private readonly byte[] values = GC.AllocateUninitializedArray<byte>(MostBytes, pinned: true);
    private int count;
    private int usedBytes;

    /// <summary>The entries, in the order in which they were added.</summary>
    public Span<UndoEntry> Entries => entries.AsSpan(0, count);

    public ReadOnlySpan<byte> ValueOf(in UndoEntry entry) => values.AsSpan(entry.Offset, entry.Length);

    /// <summary>Finds the latest step that a part's undo reaches, or gives <see cref="NoStep"/>.</summary>
    public long LatestStep(int? part)
    {
        var latest = NoStep;
        foreach (ref var entry in Entries)
        {
            if (entry.Setting.IsReachedFrom(part))
                latest = Math.Max(latest, entry.Step);
        }
        return latest;
    }

    public void Add(in UndoEntry entry, ReadOnlySpan<byte> value)
    {
        if (count == MostEntries || usedBytes + value.Length > MostBytes)
            ForgetOldestSteps();
        value.CopyTo(values.AsSpan(usedBytes));
        entries[count] = entry with { Offset = usedBytes, Length = value.Length };
        usedBytes += value.Length;
        count++;
    }

    public void Clear()
    {
        count = 0;
        usedBytes = 0;
    }

    /// <summary>Removes the entries whose step has been set to <see cref="NoStep"/>.</summary>
    public void Compact()
    {
        var all = Entries;
        Clear();
        foreach (var entry in all)
        {
            if (entry.Step == NoStep)
                continue;
            if (entry.Offset != usedBytes)
                ValueOf(entry).CopyTo(values.AsSpan(usedBytes));
            entries[count] = entry with { Offset = usedBytes };
            usedBytes += entry.Length;
            count++;
        }
    }

    /// <summary>Frees a quarter of the memory at once, so that the rest is seldom moved.</summary>
    private void ForgetOldestSteps()
    {
        var newestForgotten = NoStep;
        var freedBytes = 0;
        for (var index = 0; index < count && index < MostEntries / 4 && freedBytes < MostBytes / 4; index++)
        {
            newestForgotten = Math.Max(newestForgotten, entries[index].Step);
            freedBytes += entries[index].Length;
        }
        foreach (ref var entry in Entries)
        {
            if (entry.Step <= newestForgotten)
                entry.Step = NoStep;
        }
        Compact();
    }
}
