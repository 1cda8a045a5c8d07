namespace LiveScales.Theory.Lyrics;

/// <summary>
/// Lyrics that come one to a note, as <c>hal-</c>, <c>le-</c> and <c>lu-</c> do, are pronounced best as a whole word.
/// So each is given the rest of its word in braces, where <see cref="Pronouncer.PronounceNote"/> reads it.
/// </summary>
internal static class WordContext
{
    /// <summary>A run of syllables that is longer than this is no word, and is begun afresh.</summary>
    public const int LongestWord = 64;

    /// <summary>Says whether a note's lyric goes on with those before it, which are joined without spaces.</summary>
    public static bool Continues(ReadOnlySpan<char> word, ReadOnlySpan<char> lyric)
    {
        if (word.IsEmpty || word.Length + lyric.Length > LongestWord || HasBraces(word) || HasBraces(lyric))
            return false;
        return word.TrimEnd('_') is [.., '-'] || lyric is ['-' or '_', ..];
    }

    /// <summary>Gives the lyrics of one singer's notes, each with the rest of its word.</summary>
    public static List<string> AddTo(IEnumerable<string> lyrics)
    {
        var words = new List<List<string>>();
        foreach (var lyric in lyrics)
        {
            if (words.Count > 0 && Continues(string.Concat(words[^1]), lyric))
                words[^1].Add(lyric);
            else
                words.Add([lyric]);
        }
        return [.. words.SelectMany(word => word.Select((lyric, index) =>
            InBraces(word[..index]) + lyric + InBraces(word[(index + 1)..])))];
    }

    private static bool HasBraces(ReadOnlySpan<char> text) => text.ContainsAny('{', '}');

    private static string InBraces(List<string> lyrics) => lyrics.Count == 0 ? "" : $"{{{string.Concat(lyrics)}}}";
}
