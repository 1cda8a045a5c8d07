namespace LiveScales.Theory.Lyrics.Dictionary;

/// <summary>
/// The lexicon knows the words of the dictionary, and those that songs make of them: "heav'n", "singin'", "wandereth".
/// </summary>
internal sealed class EnglishLexicon(PronouncingDictionary dictionary)
{
    /// <summary>An apostrophe inside a word stands for one of these letters.</summary>
    private const string ElidedLetters = "eioa";

    private const int ShortestStem = 3;

    /// <summary>The dictionary lacks these words, or lists first a meaning that songs seldom have.</summary>
    private static readonly PronouncingDictionary SungWords = new("""
        aa AA1
        aah AA1
        amen AA1 M EH1 N
        an AE1 N
        and AE1 N D
        ba B AA1
        e'er EH1 R
        hallelujah HH AA2 L EH0 L UW1 Y AA0
        alleluia AA2 L EH0 L UW1 Y AA0
        hh HH
        lead L IY1 D
        live L IH1 V
        ng NG
        nn N
        o'er AO1 R
        oo UW1
        read R IY1 D
        sh SH
        sow S OW1
        ss S
        tear T IH1 R
        tears T IH1 R Z
        wind W IH1 N D
        wound W UW1 N D
        zz Z
        """);

    private static readonly (string Letters, string Sounds)[] Endings =
    [
        ("'st", "S T"), ("eth", "IH TH"), ("est", "IH S T"), ("ing", "IH NG"), ("ness", "N AX S"), ("less", "L AX S"),
        ("ful", "F AX L"), ("ly", "L IY"), ("'s", "Z"), ("'d", "D"), ("ed", "D"), ("s", "Z"),
    ];

    /// <summary>Gives the ways to say a word, the likeliest first, or none if it is unknown.</summary>
    public List<LetterSound[]> Find(string word)
    {
        Func<string, List<LetterSound[]>>[] searches =
            [FindListed, FindWithDroppedG, FindInQuotes, FindElided, FindWithEnding];
        return searches.Select(search => search(word)).FirstOrDefault(found => found.Count > 0) ?? [];
    }

    private static bool IsVoiceless(Arpabet sound) =>
        sound is Arpabet.P or Arpabet.T or Arpabet.K or Arpabet.F or Arpabet.TH or Arpabet.S or Arpabet.SH
            or Arpabet.CH;

    private static bool IsSibilant(Arpabet sound) =>
        sound is Arpabet.S or Arpabet.Z or Arpabet.SH or Arpabet.ZH or Arpabet.CH or Arpabet.JH;

    /// <summary>Gives the sounds of an ending after a stem's last sound, as in "cats", "dogs" and "horses".</summary>
    private static string SoundsAfter(Arpabet last, string sounds) => sounds switch
    {
        "Z" when IsSibilant(last) => "IH Z",
        "Z" when IsVoiceless(last) => "S",
        "D" when last is Arpabet.T or Arpabet.D => "IH D",
        "D" when IsVoiceless(last) => "T",
        _ => sounds,
    };

    private static LetterSound WithoutWeakVowel(LetterSound sound) => sound.First switch
    {
        Arpabet.AXR => new(Arpabet.R),
        Arpabet.AX or Arpabet.IH or Arpabet.IY => new(sound.Second),
        _ => sound,
    };

    private List<LetterSound[]> FindListed(string word) => [.. SungWords.Find(word), .. dictionary.Find(word)];

    private List<LetterSound[]> FindWithDroppedG(string word)
    {
        if (!word.EndsWith("in'", StringComparison.Ordinal))
            return [];
        return Find(word[..^1] + "g")
            .ConvertAll<LetterSound[]>(sounds => [.. sounds[..^2], new(Arpabet.N), LetterSound.Silent]);
    }

    private List<LetterSound[]> FindInQuotes(string word)
    {
        if (word.StartsWith('\''))
            return Find(word[1..]).ConvertAll<LetterSound[]>(sounds => [LetterSound.Silent, .. sounds]);
        if (word.EndsWith('\''))
            return Find(word[..^1]).ConvertAll<LetterSound[]>(sounds => [.. sounds, LetterSound.Silent]);
        return [];
    }

    private List<LetterSound[]> FindElided(string word)
    {
        var place = word.IndexOf('\'');
        if (place < 0 || word.EndsWith("'s", StringComparison.Ordinal))
            return [];

        foreach (var letter in ElidedLetters)
        {
            var found = FindListed(word[..place] + letter + word[(place + 1)..]);
            foreach (var sounds in found)
                sounds[place] = WithoutWeakVowel(sounds[place]);
            if (found.Count > 0)
                return found;
        }
        return [];
    }

    private List<LetterSound[]> FindWithEnding(string word)
    {
        foreach (var (letters, sounds) in Endings)
        {
            if (word.Length < letters.Length + ShortestStem || !word.EndsWith(letters, StringComparison.Ordinal))
                continue;

            // An ending that begins with a vowel takes the place of a final e, as in "loveth".
            var stem = word[..^letters.Length];
            var mayHideE = letters[0] is 'e' or 'i' || letters is "'d" or "'st";
            var stems = mayHideE ? FindListed(stem + "e").FindAll(found => found[^1] == LetterSound.Silent) : [];
            if (stems.Concat(FindListed(stem)).FirstOrDefault() is not { } stemSounds)
                continue;

            var last = stemSounds.SelectMany(sound => sound.Sounds).Last();
            var ending = LetterAligner.Align(letters, ArpabetText.Read(SoundsAfter(last, sounds))!)!;
            return [[.. stemSounds[..stem.Length], .. ending]];
        }
        return [];
    }
}
