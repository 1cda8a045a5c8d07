using System.Globalization;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>Writes the shortest .kbm that, with the tuning's own .scl, gives the same keys.</summary>
internal static class KeyboardMapWriter
{
    public static string Write(LoadedTuning loaded, string title)
    {
        var keysHz = loaded.Keys();
        var middle = loaded.RootKey ?? Pitch.MiddleC;
        long?[] degrees = [.. keysHz.Select((hz, key) => hz is null ? (long?)null : DegreeOf(loaded, key, hz.Value))];
        int[] mapped = [.. Enumerable.Range(0, Pitch.KeyCount).Where(key => degrees[key] is not null)];
        if (mapped.Length == 0)
            throw new InputException("no key has a pitch");
        var reference = mapped.MinBy(key => Math.Abs(key - middle));
        var (entries, octaveDegree) = mapped.Length == mapped[^1] - mapped[0] + 1
            && mapped.All(key => degrees[key] == key - middle)
                ? ([], loaded.Tuning.Size)
                : Enumerable.Range(1, Pitch.KeyCount)
                    .Select(size => Pattern(size, degrees[mapped[0]..(mapped[^1] + 1)], mapped[0] - middle))
                    .First(pattern => pattern is not null)!.Value;
        return string.Create(CultureInfo.InvariantCulture, $"""
            ! {title}.kbm
            ! Size of the map:
            {entries.Length}
            ! First and last key to retune:
            {mapped[0]}
            {mapped[^1]}
            ! Middle key, where the map starts:
            {middle}
            ! Reference key and its frequency:
            {reference}
            {keysHz[reference]:0.0################}
            ! Degrees by which the map moves when it repeats:
            {octaveDegree}
            ! The map:
            {string.Concat(entries.Select(entry => (entry?.ToString(CultureInfo.InvariantCulture) ?? "x") + "\n"))}
            """);
    }

    private static long DegreeOf(LoadedTuning loaded, int key, double hz)
    {
        var cents = Pitch.RatioToCents(hz / (loaded.RootHz ?? Pitch.MiddleCHz));
        // Where two degrees share a pitch, one key to a step is the likelier meaning.
        long[] candidates = [key - (loaded.RootKey ?? Pitch.MiddleC), loaded.Tuning.DegreeNearest(cents)];
        foreach (var degree in candidates)
        {
            if (Math.Abs(loaded.Tuning.CentsAt(degree) - cents) <= KeyTable.ToleranceCents)
                return degree;
        }
        throw new InputException($"key {key} is not a degree of the tuning, so no .kbm can hold it; export a .tun");
    }

    /// <summary>Makes the map of a given size, or gives null if the keys do not repeat at that size.</summary>
    private static (long?[] Entries, long OctaveDegree)? Pattern(int size, long?[] degrees, int firstOffset)
    {
        var pairs = degrees.Zip(degrees.Skip(size)).ToArray();
        var shift = pairs.Select(pair => pair.Second - pair.First).FirstOrDefault(step => step is not null) ?? size;
        // Programs disagree about what an octave degree of 0 means.
        if (shift == 0 || pairs.Any(pair => pair.Second != pair.First + shift))
            return null;
        var entries = new long?[size];
        for (var i = 0; i < degrees.Length; i++)
        {
            var (repeats, index) = Pitch.Split(firstOffset + i, size);
            entries[index] = degrees[i] - repeats * shift;
        }
        return (entries, shift);
    }
}
