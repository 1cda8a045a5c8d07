using System.Text;
using LiveScales.Theory.Phonetics;
using static LiveScales.Theory.Phonetics.Phoneme;

namespace LiveScales.Theory.Lyrics;

/// <summary>Reads and writes phonemes in the International Phonetic Alphabet. What it writes, it reads back.</summary>
internal static class IpaText
{
    /// <summary>Marks of stress and length, dots, ties and spaces change no phoneme.</summary>
    private const string IgnoredMarks = " .'ˈˌːˑ:\u0361\u032F\u0329";

    /// <summary>A longer symbol comes before any that begins it. A phoneme is written as its first symbol.</summary>
    private static readonly (string Symbol, Phoneme[] Sounds)[] Symbols =
    [
        ("eɪ", [Face, Y]), ("oʊ", [Goat, W]), ("aɪ", [Price, Y]), ("aʊ", [Price, W]), ("ɔɪ", [Thought, Y]),
        ("iː", [Fleece]), ("uː", [Goose]), ("eː", [Face]), ("oː", [Goat]), ("ä", [Price]),
        ("tʃ", [Ch]), ("dʒ", [Jh]), ("t\u0361ʃ", [Ch]), ("d\u0361ʒ", [Jh]), ("ʧ", [Ch]), ("ʤ", [Jh]),
        ("a", [A]), ("e", [E]), ("i", [I]), ("o", [O]), ("u", [U]), ("ɪ", [Kit]), ("ɛ", [Dress]), ("æ", [Trap]),
        ("ɑ", [Palm]), ("ɒ", [Palm]), ("ɔ", [Thought]), ("ʌ", [Strut]), ("ɐ", [Strut]), ("ʊ", [Foot]),
        ("ɝ", [Nurse]), ("ɜ", [Nurse]), ("ɚ", [Nurse]), ("ə", [Schwa]), ("*", [NoteVowel]),
        ("p", [P]), ("b", [B]), ("β", [B]), ("t", [T]), ("d", [D]), ("k", [K]), ("g", [G]), ("ɡ", [G]), ("ɣ", [G]),
        ("ʰ", [Aspiration]), ("h", [H]), ("f", [F]), ("v", [V]), ("θ", [Th]), ("ð", [Dh]), ("s", [S]), ("z", [Z]),
        ("ʃ", [Sh]), ("ʒ", [Zh]), ("x", [Kh]), ("ç", [Kh]), ("m", [M]), ("n", [N]), ("ŋ", [Ng]), ("ɲ", [Ny]),
        ("l", [L]), ("ɫ", [L]), ("ʎ", [Ly]), ("ɹ", [R]), ("ɾ", [Tap]), ("r", [Trill]), ("w", [W]), ("j", [Y]),
    ];

    /// <summary>Reads symbols, or gives null if one is unknown. English dictionaries write r for ɹ.</summary>
    public static List<Phoneme>? Read(string text, bool isEnglish)
    {
        var phonemes = new List<Phoneme>();
        var rest = isEnglish ? text.Replace('r', 'ɹ') : text;
        while (rest != "")
        {
            var (symbol, sounds) = Array.Find(Symbols, each => rest.StartsWith(each.Symbol, StringComparison.Ordinal));
            if (symbol is null && !IgnoredMarks.Contains(rest[0]))
                return null;
            phonemes.AddRange(sounds ?? []);
            rest = rest[(symbol?.Length ?? 1)..];
        }
        return phonemes;
    }

    public static string Write(ReadOnlySpan<Phoneme> phonemes)
    {
        var text = new StringBuilder();
        var previous = "";
        while (!phonemes.IsEmpty)
        {
            var (symbol, length) = SymbolAtStartOf(phonemes);

            // A dot parts two symbols that would read as one, such as the t and the ʃ of "nutshell".
            if (Array.Exists(Symbols, each => each.Symbol == previous + symbol) && previous != "")
                text.Append('.');
            text.Append(symbol);
            previous = symbol;
            phonemes = phonemes[length..];
        }
        return text.ToString();
    }

    private static (string Symbol, int Phonemes) SymbolAtStartOf(ReadOnlySpan<Phoneme> phonemes)
    {
        foreach (var (symbol, sounds) in Symbols)
        {
            if (phonemes.StartsWith(sounds))
                return (symbol, sounds.Length);
        }
        throw new ArgumentException($"{phonemes[0]} has no symbol.", nameof(phonemes));
    }
}
