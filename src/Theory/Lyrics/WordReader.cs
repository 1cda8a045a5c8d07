using LiveScales.Theory.Lyrics.Dictionary;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Theory.Lyrics;

/// <summary>The reader gives the phonemes of each written syllable of one word, in any language.</summary>
internal sealed class WordReader(PronouncingDictionary dictionary)
{
    /// <summary>No real word is longer than this, and guessing one would keep the notes behind it waiting.</summary>
    private const int MostLetters = 64;

    private readonly EnglishReader english = new(dictionary);

    /// <param name="word">Syllables of letters, or else a single one of phonemes or with digits.</param>
    /// <param name="language">How letters are read.</param>
    /// <exception cref="InputException">The word cannot be pronounced. The message has only the reason.</exception>
    public List<Phoneme>[] Read(List<WrittenSyllable> word, Language language)
    {
        var text = word[0].Text;
        if (word[0].Kind == WrittenKind.Phonemes)
            return [ReadPhonemes(text, language)];
        if (NumberWords.AreNeededIn(text))
            return [ReadWithNumbers(text, language)];

        var syllables = word.Select(syllable => syllable.Text).ToArray();
        return ReadLetters(new SpeltWord(syllables, !word[0].FollowsHyphen, !word[^1].PrecedesHyphen), language);
    }

    /// <summary>ARPAbet is known by its capitals or by the name of a vowel, since its consonants are IPA too.</summary>
    private static List<Phoneme> ReadPhonemes(string text, Language language)
    {
        var arpabet = ArpabetText.Read(text);
        if (arpabet is not null && (text.Any(char.IsUpper) || text.Contains(' ')))
            return EnglishSounds.Convert([.. arpabet.Select(sound => (sound, 0))], 1).ConvertAll(each => each.Phoneme);
        return IpaText.Read(text, isEnglish: language == Language.En)
            ?? throw new InputException("it is neither ARPAbet nor IPA that a singer knows");
    }

    private static SpeltWord Shorten(SpeltWord word, int most) =>
        word with { Syllables = Array.ConvertAll(word.Syllables, letters => LyricLetters.Shorten(letters, most)) };

    private static string Simplify(string typed) =>
        LyricLetters.Simplify(typed) ?? throw new InputException("it is not written in Latin letters");

    private List<Phoneme> ReadWithNumbers(string text, Language language) =>
        [.. NumberWords.SpellOut(text, language).SelectMany(word => ReadLetters(new SpeltWord([word]), language)[0])];

    private List<Phoneme>[] ReadLetters(SpeltWord typed, Language language)
    {
        var simple = typed with { Syllables = Array.ConvertAll(typed.Syllables, Simplify) };
        var word = Shorten(simple, most: 2);
        var letters = string.Concat(word.Syllables);
        if (letters.Length > MostLetters)
            throw new InputException($"it has more than {MostLetters} letters");

        var isHum = letters.Length > 0 && !letters.AsSpan().ContainsAnyExcept("hmn");
        if (!LyricLetters.HasVowel(letters) && !isHum && !english.Knows(word))
            throw new InputException("it has no vowel");

        if (!letters.SequenceEqual(string.Concat(simple.Syllables)) && !english.Knows(word))
            word = Shorten(simple, most: 1);
        var sounds = language == Language.En ? english.Read(word) : LanguageRules.Of(language).Read(word);
        var bySyllable = sounds.ToLookup(sound => sound.Syllable, sound => sound.Phoneme);
        return [.. Enumerable.Range(0, word.Syllables.Length).Select(syllable => bySyllable[syllable].ToList())];
    }
}
