using System.Text;
using System.Text.RegularExpressions;
using LiveScales.Theory.Lyrics.Dictionary;

namespace LiveScales.Theory.Lyrics;

/// <summary>Reduces the letters that people type to the few that the dictionary and the spelling rules know.</summary>
internal static partial class LyricLetters
{
    /// <summary>Each of these letters is kept, since its accent can change a sound.</summary>
    private const string Accented = "áéíóúëïüñ";
    private const string Unaccented = "aeioueiun";

    private static readonly (string Typed, string Simple)[] Replacements =
    [
        ("’‘ʼ`´", "'"), ("àâ", "á"), ("èê", "é"), ("ìî", "í"), ("òô", "ó"), ("ùû", "ú"), ("äãåāă", "a"),
        ("ēĕěę", "e"), ("īĭ", "i"), ("öõøōŏ", "o"), ("ūŭů", "u"), ("ýÿ", "y"), ("æǽ", "ae"), ("œ", "oe"),
        ("çśṣ", "s"), ("ß", "ss"), ("š", "sh"), ("č", "ch"), ("ž", "z"), ("ł", "l"), ("ṭ", "t"), ("ḍ", "d"),
        ("ṇ", "n"), ("ṛř", "r"), ("ðþ", "th"),
    ];

    /// <summary>Some systems write an accent as a character of its own, after its letter.</summary>
    private static readonly (string Marks, string Plain, string Marked)[] CombiningAccents =
        [("\u0300\u0301\u0302", "aeiou", "áéíóú"), ("\u0308", "eiu", "ëïü"), ("\u0303", "n", "ñ")];

    /// <returns>The letters in lower case, or null if one is not of the Latin alphabet.</returns>
    public static string? Simplify(string typed)
    {
        var letters = new StringBuilder();
        foreach (var character in typed.ToLowerInvariant())
        {
            if (char.IsAsciiLetterLower(character) || character == '\'' || Accented.Contains(character))
                letters.Append(character);
            else if (character is >= '\u0300' and <= '\u036F')
                AddAccent(letters, character);
            else if (Array.Find(Replacements, each => each.Typed.Contains(character)).Simple is { } simple)
                letters.Append(simple);
            else
                return null;
        }
        return letters.ToString();
    }

    public static string WithoutAccents(string letters) => string.Concat(
        letters.Select(letter => Accented.Contains(letter) ? Unaccented[Accented.IndexOf(letter)] : letter));

    public static bool HasVowel(string letters) => WithoutAccents(letters).Any(LetterAligner.IsVowelLetter);

    /// <summary>Shortens each letter that is drawn out, as in "looove", to so many.</summary>
    public static string Shorten(string letters, int most) =>
        DrawnOutLetter().Replace(letters, run => run.Value[..most]);

    private static void AddAccent(StringBuilder letters, char mark)
    {
        foreach (var (marks, plain, marked) in CombiningAccents)
        {
            if (letters.Length > 0 && marks.Contains(mark) && plain.Contains(letters[^1]))
                letters[^1] = marked[plain.IndexOf(letters[^1])];
        }
    }

    [GeneratedRegex(@"(.)\1{2,}")]
    private static partial Regex DrawnOutLetter();
}
