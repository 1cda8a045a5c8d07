namespace LiveScales.Script.Patterns;

/// <summary>Remembers the patterns that have played under one Pdef's name, so that a bad one can be undone.</summary>
internal sealed class SourceHistory
{
    /// <summary>Each pattern keeps a version of the patch in memory, so only a few are kept.</summary>
    private const int MaxEntries = 8;

    /// <summary>The entries are in the order in which they last played.</summary>
    private readonly List<Entry> entries = [];

    /// <summary>Records that a pattern has given a good event.</summary>
    public void RecordEvent(Pattern source, double beat)
    {
        var entry = Find(source) ?? new Entry(source, beat);
        entry.LastBeat = beat;
        entries.Remove(entry);
        entries.Add(entry);
        // A run of tries must not push out the pattern that has proved itself, nor the one just before the newest.
        if (entries.Count > MaxEntries)
            entries.Remove(entries.SkipLast(2).MinBy(each => each.LastBeat - each.FirstBeat)!);
    }

    /// <summary>Gives the beat of a pattern's first good event, or infinity if it has had none.</summary>
    public double FirstBeatOf(Pattern source) => Find(source)?.FirstBeat ?? double.PositiveInfinity;

    /// <summary>Gives the latest pattern to have played apart from this one, or null if there is none.</summary>
    public Pattern? FallbackFor(Pattern source) => entries.FindLast(entry => entry.Source != source)?.Source;

    public void Remove(Pattern source) => entries.RemoveAll(entry => entry.Source == source);

    private Entry? Find(Pattern source) => entries.FindLast(entry => entry.Source == source);

    private sealed class Entry(Pattern source, double firstBeat)
    {
        public Pattern Source => source;

        public double FirstBeat => firstBeat;

        public double LastBeat { get; set; }
    }
}
