using LiveScales.Protocol.Lyrics;

namespace LiveScales.Live.Lyrics;

/// <summary>
/// The cache keeps the latest texts that the worker has been asked to pronounce, by their keys. It has a fixed number
/// of entries, and a new text takes the oldest. Lines are large, so they have a few entries of their own.
/// </summary>
internal sealed class LyricCache
{
    public const int MostLyrics = 2048;
    public const int MostLines = 64;

    private readonly Dictionary<long, CachedLyric> byKey = new(MostLyrics + MostLines);
    private readonly Queue<CachedLyric> lyrics = NewEntries(MostLyrics);
    private readonly Queue<CachedLyric> lines = NewEntries(MostLines);

    public CachedLyric? Find(long key) => byKey.GetValueOrDefault(key);

    /// <summary>Gives the worker's answer for a text, or null if there is none yet.</summary>
    public LyricAnswer? FindAnswer(long key) => Find(key) is { IsAnswered: true } entry ? entry.Answer : null;

    /// <summary>Finds a text's entry, or makes one that is not answered.</summary>
    public CachedLyric FindOrAdd(long key, bool isLine)
    {
        if (Find(key) is { } known)
            return known;

        var oldestFirst = isLine ? lines : lyrics;
        var entry = oldestFirst.Dequeue();
        oldestFirst.Enqueue(entry);
        byKey.Remove(entry.Answer.Key);
        entry.Begin(key);
        byKey[key] = entry;
        return entry;
    }

    /// <summary>Keeps a copy of an answer that has not come from the worker.</summary>
    public void Keep(LyricAnswer answer)
    {
        var entry = FindOrAdd(answer.Key, answer.IsLine);
        entry.Answer.Syllables.CopySyllablesFrom(answer.Syllables);
        entry.Answer.Warning.Set(answer.Warning.Text);
        entry.IsAnswered = true;
    }

    private static Queue<CachedLyric> NewEntries(int count) =>
        new(Enumerable.Range(0, count).Select(_ => new CachedLyric()));
}
