using System.Globalization;
using System.Text.RegularExpressions;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Theory.Lyrics;

/// <summary>Spells out the digits and the ampersands in a lyric.</summary>
internal static partial class NumberWords
{
    private const int MostEnglishDigits = 6;

    private static readonly string[] English =
        ("zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
            + "seventeen eighteen nineteen").Split(' ');

    private static readonly string[] EnglishTens = "twenty thirty forty fifty sixty seventy eighty ninety".Split(' ');

    private static readonly string[] Latin =
        "nulla unus duo tres quattuor quinque sex septem octo novem decem undecim duodecim".Split(' ');

    private static readonly string[] Italian =
        "zero uno due tre quattro cinque sei sette otto nove dieci undici dodici".Split(' ');

    private static readonly string[] Spanish =
        "cero uno dos tres cuatro cinco seis siete ocho nueve diez once doce".Split(' ');

    public static bool AreNeededIn(string text) => Number().IsMatch(text);

    /// <summary>Gives the words of a text such as "4ever", with its numbers spelt out.</summary>
    public static string[] SpellOut(string text, Language language) =>
        Number().Replace(text, number => $" {WordsOf(number, language)} ")
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static string WordsOf(Match number, Language language)
    {
        var (names, and) = language switch
        {
            Language.En => (English, "and"),
            Language.La => (Latin, "et"),
            Language.Es => (Spanish, "y"),
            _ => (Italian, "e"),
        };
        if (number.Value == "&")
            return and;

        var digits = number.Groups["digits"].Value.Replace(",", "");
        var isPlain = digits.Length <= MostEnglishDigits && digits is not ['0', _, ..];
        var value = isPlain ? int.Parse(digits, CultureInfo.InvariantCulture) : int.MaxValue;
        if (language == Language.En && isPlain)
            return number.Groups["ordinal"].Success ? OrdinalOf(EnglishOf(value)) : EnglishOf(value);
        return value < names.Length ? names[value] : string.Join(' ', digits.Select(digit => names[digit - '0']));
    }

    private static string EnglishOf(int number)
    {
        if (number < English.Length)
            return English[number];

        var (words, rest) = number switch
        {
            < 100 => (EnglishTens[number / 10 - 2], number % 10),
            < 1000 => ($"{English[number / 100]} hundred", number % 100),
            _ => ($"{EnglishOf(number / 1000)} thousand", number % 1000),
        };
        return rest == 0 ? words : $"{words} {EnglishOf(rest)}";
    }

    private static string OrdinalOf(string words)
    {
        var lastStart = words.LastIndexOf(' ') + 1;
        var last = words[lastStart..];
        return words[..lastStart] + last switch
        {
            "one" => "first",
            "two" => "second",
            "three" => "third",
            "five" => "fifth",
            "eight" => "eighth",
            "nine" => "ninth",
            "twelve" => "twelfth",
            [.., 'y'] => last[..^1] + "ieth",
            _ => last + "th",
        };
    }

    [GeneratedRegex("(?<digits>[0-9]+(,[0-9]{3})*)(?<ordinal>(st|nd|rd|th)$)?|&", RegexOptions.IgnoreCase)]
    private static partial Regex Number();
}
