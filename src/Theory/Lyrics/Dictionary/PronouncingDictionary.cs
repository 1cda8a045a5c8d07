using System.IO.Compression;
using System.Text;

namespace LiveScales.Theory.Lyrics.Dictionary;

/// <summary>
/// A dictionary holds entries in the form of the CMU Pronouncing Dictionary: a line has a word in lower case and its
/// sounds, and further lines such as <c>read(2)</c> have its other pronunciations. An entry is parsed only when it is
/// used, so loading is quick. It never changes, and any thread may read it.
/// </summary>
internal sealed class PronouncingDictionary
{
    /// <summary>This character stands before and after each word of <see cref="Spellings"/>.</summary>
    public const char WordEdge = '\n';

    private const string ShippedResource = "cmudict.dict.gz";

    private static readonly Lazy<PronouncingDictionary> LazyShipped = new(() => new(ReadShippedText()));

    private readonly string text;
    private readonly List<int> spellingStarts = [];
    private readonly List<Range> soundRanges = [];

    public PronouncingDictionary(string text)
    {
        this.text = text;
        var spellings = new StringBuilder().Append(WordEdge);
        foreach (var range in text.AsSpan().Split('\n'))
        {
            var line = text.AsSpan(range);
            var space = line.IndexOf(' ');
            if (space < 0)
                continue;

            var comment = line.IndexOf('#');
            var lineStart = range.Start.Value;
            spellingStarts.Add(spellings.Length);
            soundRanges.Add((lineStart + space)..(lineStart + (comment < 0 ? line.Length : comment)));
            spellings.Append(line[..line.IndexOfAny(' ', '(')]).Append(WordEdge);
        }
        Spellings = spellings.ToString();
    }

    /// <summary>This is the CMU Pronouncing Dictionary. It is read the first time that it is asked for.</summary>
    public static PronouncingDictionary Shipped => LazyShipped.Value;

    /// <summary>This text has the word of every entry, in order, to be searched for runs of letters.</summary>
    public string Spellings { get; }

    public static string ReadShippedText()
    {
        using var packed = typeof(PronouncingDictionary).Assembly.GetManifestResourceStream(ShippedResource)!;
        using var reader = new StreamReader(new GZipStream(packed, CompressionMode.Decompress));
        return reader.ReadToEnd();
    }

    /// <summary>Gives a word's pronunciations, the commonest first, with a sound for each of its letters.</summary>
    public List<LetterSound[]> Find(string word)
    {
        var found = new List<LetterSound[]>();
        var edge = Spellings.IndexOf($"{WordEdge}{word}{WordEdge}", StringComparison.Ordinal);
        if (edge < 0)
            return found;

        for (var entry = EntryAt(edge + 1); entry < spellingStarts.Count; entry++)
        {
            if (!SpellingOf(entry).SequenceEqual(word))
                break;
            if (LetterSoundsOf(entry) is { } sounds)
                found.Add(sounds);
        }
        return found;
    }

    /// <summary>Gives the number of the entry that has the letter at some place in <see cref="Spellings"/>.</summary>
    public int EntryAt(int place)
    {
        var found = spellingStarts.BinarySearch(place);
        return found >= 0 ? found : ~found - 1;
    }

    /// <summary>Gives the place in <see cref="Spellings"/> of an entry's first letter.</summary>
    public int StartOf(int entry) => spellingStarts[entry];

    /// <summary>Gives the sound of each letter of an entry, or null if it has too few letters for its sounds.</summary>
    public LetterSound[]? LetterSoundsOf(int entry) =>
        LetterAligner.Align(SpellingOf(entry), ArpabetText.Read(text.AsSpan(soundRanges[entry]))!);

    private ReadOnlySpan<char> SpellingOf(int entry)
    {
        var rest = Spellings.AsSpan(spellingStarts[entry]);
        return rest[..rest.IndexOf(WordEdge)];
    }
}
