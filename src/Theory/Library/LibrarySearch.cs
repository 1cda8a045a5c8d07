using System.Text.RegularExpressions;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Library;

/// <summary>Finds the catalogue's tunings and scales by the words of their entries.</summary>
internal static partial class LibrarySearch
{
    /// <summary>A shorter word that ends in s is not taken for a plural.</summary>
    private const int ShortestPlural = 4;

    [Function("tuning/search", "The catalogue's tunings that match some words, each with its name and description.",
        Example = "meantone")]
    public static LibraryEntry[] Tunings([Words] string[]? words = null) => Search(TuningEntries.All, words ?? []);

    [Function("mode/search", "The catalogue's scales that match some words, each with its name and description.",
        Example = "raga")]
    public static LibraryEntry[] Scales([Words] string[]? words = null) => Search(ScaleEntries.All, words ?? []);

    /// <summary>Gives the entries that have every word. Those that have them all in their names come first.</summary>
    private static LibraryEntry[] Search(LibraryEntry[] entries, string[] typed)
    {
        var words = WordsOf(string.Join(' ', typed));
        return
        [
            .. entries
                .Where(entry => HasAll($"{entry.Name} {entry.FullName} {entry.Family} {entry.Description}", words))
                .OrderByDescending(entry => HasAll($"{entry.Name} {entry.FullName}", words)),
        ];
    }

    private static bool HasAll(string text, string[] wanted)
    {
        var words = WordsOf(text);
        return Array.TrueForAll(wanted, each => Array.Exists(words, word => Matches(word, each)));
    }

    /// <summary>A number must be matched whole, so that 2 does not find 22. Letters need only begin a word.</summary>
    private static bool Matches(string word, string wanted)
    {
        if (char.IsDigit(wanted[0]))
            return word == wanted;

        var isPlural = wanted.Length >= ShortestPlural && wanted == word + "s";
        return isPlural || word.StartsWith(wanted, StringComparison.Ordinal);
    }

    /// <summary>Splits text into runs of letters and runs of digits, so that 19edo and 19-EDO are alike.</summary>
    private static string[] WordsOf(string text) =>
        [.. LettersOrDigits().Matches(text.ToLowerInvariant()).Select(match => match.Value)];

    [GeneratedRegex(@"\p{L}+|\d+")]
    private static partial Regex LettersOrDigits();

    private sealed class WordsAttribute() : ParameterAttribute(
        "Words of a name, family or description, in any letter case; with none, all are listed.");
}
