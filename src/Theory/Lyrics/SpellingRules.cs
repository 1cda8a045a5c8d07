using System.Text.RegularExpressions;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Theory.Lyrics;

/// <summary>
/// The rules pronounce a language that is spelt as it sounds. At each letter the first rule that matches gives its
/// sounds. A rule is a regular expression, which sees the word with a hyphen between its syllables, and the sounds in
/// IPA. In an expression, V stands for any vowel, and E for the vowels before which c and g are soft.
/// </summary>
internal sealed class SpellingRules
{
    private const string AnyVowel = "[aeiouyáéíóúëïü]";
    private const string SofteningVowel = "[eiyéíëï]";

    /// <summary>These rules follow those of every language, and give each letter its commonest sound.</summary>
    private static readonly (string Letters, string Sounds)[] SharedRules =
    [
        ("[aá]", "a"), ("[eéë]", "e"), ("[iíï]", "i"), ("[oó]", "o"), ("[uúü]", "u"), ("y(?=V)", "j"), ("y", "i"),
        ("n(?=-?[kq]|-?[cg](?!E))", "ŋ"), ("ñ", "ɲ"), ("r-?r|^r", "r"), ("r", "ɾ"), ("ph", "f"), ("sh", "ʃ"),
        ("qu", "kw"), ("[cqk]", "k"), ("x", "ks"), ("b", "b"), ("d", "d"), ("f", "f"), ("g", "g"), ("j", "j"),
        ("l", "l"), ("m", "m"), ("n", "n"), ("p", "p"), ("s", "s"), ("t", "t"), ("v", "v"), ("w", "w"), ("z", "z"),
        (".", ""),
    ];

    private readonly Language language;
    private readonly (Regex Letters, List<Phoneme> Sounds)[] rules;

    public SpellingRules(Language language, (string Letters, string Sounds)[] ownRules)
    {
        this.language = language;
        rules = [.. ownRules.Concat(SharedRules).Select(rule => (RegexOf(rule.Letters), SoundsOf(rule.Sounds)))];
    }

    public List<SpeltSound> Read(SpeltWord word)
    {
        var first = word.BeginsWord ? "" : "-";
        var text = first + string.Join('-', word.Syllables).Replace("'", "") + (word.EndsWord ? "" : "-");
        var sounds = new List<SpeltSound>();
        var syllable = 0;
        var place = first.Length;
        while (place < text.Length)
        {
            var (letters, phonemes) = Array.Find(rules, rule => rule.Letters.IsMatch(text, place));
            var matched = letters.Match(text, place).ValueSpan;
            foreach (var phoneme in phonemes)
                sounds.Add(new SpeltSound(phoneme, syllable));
            syllable += matched.Count('-');
            place += matched.Length;
        }

        SyllableDivider.Divide(sounds, word.Syllables.Length, language);
        return sounds;
    }

    private static Regex RegexOf(string letters) =>
        new($@"\G(?:{letters.Replace("V", AnyVowel).Replace("E", SofteningVowel)})", RegexOptions.CultureInvariant);

    private static List<Phoneme> SoundsOf(string ipa) => IpaText.Read(ipa, isEnglish: false)!;
}
