namespace LiveScales.Midi;

/// <summary>
/// Reads the syllables of a song from its text. Some files put spaces between their words and nothing between
/// syllables, and others put hyphens between syllables and nothing between words. Here both get the hyphens.
/// </summary>
internal static class SongSyllables
{
    /// <summary>Gives the syllables of each track that has any, in order.</summary>
    public static IEnumerable<List<SongText>> ByTrack(List<SongText> texts)
    {
        var lyrics = texts.FindAll(text => text.IsLyric && !text.IsHeading);
        var plain = texts.FindAll(text => !text.IsLyric && !text.IsHeading);
        var isKaraoke = texts.Exists(text => !text.IsLyric && text.Text is ['@', 'K' or 'T', ..]);

        // A karaoke file has its words in one track, and may have remarks in the others.
        var karaoke = plain.GroupBy(text => text.Track).MaxBy(track => track.Count())?.ToList() ?? [];
        var sung = isKaraoke && karaoke.Count > lyrics.Count ? karaoke : lyrics;
        return sung.GroupBy(text => text.Track).Select(track => WithHyphens([.. track]));
    }

    private static List<SongText> WithHyphens(List<SongText> track)
    {
        const int MostSyllablesToASpace = 10;
        var spaces = track.Count(text => text.Words is [' ', ..] or [.., ' ']);
        var hyphens = track.Count(text => text.Words.EndsWith('-'));
        var partsWordsBySpaces = spaces >= hyphens && spaces * MostSyllablesToASpace >= track.Count;

        var syllables = new List<SongText>();
        var isWordOpen = false;
        foreach (var text in track)
        {
            var words = text.Words;
            var syllable = words.Trim();
            if (!syllable.Any(char.IsLetterOrDigit))
            {
                isWordOpen &= words == syllable;
                continue;
            }

            if (isWordOpen && !char.IsWhiteSpace(words[0]))
                syllables[^1] = syllables[^1] with { Text = syllables[^1].Text + "-" };
            syllables.Add(text with { Text = syllable });
            isWordOpen = partsWordsBySpaces && (char.IsLetter(words[^1]) || words[^1] == '\'');
        }
        return syllables;
    }
}
