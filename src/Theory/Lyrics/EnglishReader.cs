using LiveScales.Theory.Lyrics.Dictionary;


namespace LiveScales.Theory.Lyrics;

/// <summary>The reader pronounces an English word whole, and then divides it where it has hyphens.</summary>
internal sealed class EnglishReader(PronouncingDictionary dictionary)
{
    private readonly EnglishLexicon lexicon = new(dictionary);
    private readonly AnalogyGuesser guesser = new(dictionary);

    public bool Knows(SpeltWord word) => lexicon.Find(string.Concat(SyllablesOf(word))).Count > 0;

    public List<SpeltSound> Read(SpeltWord word)
    {
        var syllables = SyllablesOf(word);
        var letterSounds = FindWhole(word, syllables)
            ?? FindEachSyllable(word, syllables)
            ?? Guess(string.Concat(syllables), word);

        var bySyllable = new List<LetterSound[]>();
        var start = 0;
        foreach (var syllable in syllables)
        {
            bySyllable.Add(letterSounds[start..(start + syllable.Length)]);
            start += syllable.Length;
        }

        if (CountVowels(letterSounds) != syllables.Length && (syllables.Length > 1 || !Knows(word)))
        {
            foreach (var (letters, sounds) in syllables.Zip(bySyllable))
                SoundSilentVowel(letters, sounds);
        }

        var spelt =
            from syllable in bySyllable.Index()
            from letterSound in syllable.Item
            from sound in letterSound.Sounds
            select (sound, syllable.Index);
        return EnglishSounds.Convert([.. spelt], syllables.Length);
    }

    private static string[] SyllablesOf(SpeltWord word) =>
        Array.ConvertAll(word.Syllables, LyricLetters.WithoutAccents);

    private static int CountVowels(LetterSound[] sounds) =>
        sounds.Sum(letterSound => letterSound.Sounds.Count(ArpabetText.IsVowel));

    /// <summary>A writer who gives silent letters a note, as in "bless-ed", wants them to be heard.</summary>
    private static void SoundSilentVowel(string letters, LetterSound[] sounds)
    {
        var place = Array.FindIndex(letters.ToCharArray(), LetterAligner.IsVowelLetter);
        if (place < 0 || Array.Exists(sounds, sound => sound.HasVowel))
            return;

        var isEd = letters.AsSpan(place) is "ed";
        sounds[place] = new LetterSound(isEd ? Arpabet.IH : Arpabet.AX, sounds[place].First);
        if (isEd)
            sounds[^1] = new LetterSound(Arpabet.D);
    }

    /// <summary>Of a word's pronunciations, one that has a vowel for each written syllable is the one meant.</summary>
    private LetterSound[]? FindWhole(SpeltWord word, string[] syllables)
    {
        if (!word.BeginsWord)
            return null;

        var found = lexicon.Find(string.Concat(syllables));
        var fitting = found.Find(sounds => CountVowels(sounds) == syllables.Length);
        if (!word.EndsWord)
            return syllables.Length == 1 ? fitting : null;
        return syllables.Length == 1 ? found.FirstOrDefault() : fitting ?? found.FirstOrDefault();
    }

    /// <summary>Finds the pieces of "star-lit" or "la-la-la", if each is a word of its own.</summary>
    private LetterSound[]? FindEachSyllable(SpeltWord word, string[] syllables)
    {
        const int ShortestWord = 3;
        var areWords = syllables.All(letters => letters.Length >= ShortestWord) || syllables.Distinct().Count() == 1;
        if (!word.BeginsWord || !word.EndsWord || !areWords)
            return null;

        var found = Array.ConvertAll(syllables, letters => lexicon.Find(letters).FirstOrDefault());
        return Array.TrueForAll(found, sounds => sounds is not null) ? [.. found.SelectMany(sounds => sounds!)] : null;
    }

    /// <summary>Guesses the letters as if they had no apostrophes, which are silent.</summary>
    private LetterSound[] Guess(string letters, SpeltWord word)
    {
        var guessed = new Queue<LetterSound>(guesser.Guess(letters.Replace("'", ""), word.BeginsWord, word.EndsWord));
        return [.. letters.Select(letter => letter == '\'' ? LetterSound.Silent : guessed.Dequeue())];
    }
}
