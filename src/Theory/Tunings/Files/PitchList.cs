using System.Text.RegularExpressions;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>Cents or ratios as people type them: in a row or a column, perhaps with a title and remarks.</summary>
internal static partial class PitchList
{
    /// <summary>Up to this value a number without a unit is a ratio; no scale is so few cents wide.</summary>
    private const double LargestRatio = 16;

    /// <summary>Up to this value a row of numbers without units might be harmonics or semitones.</summary>
    private const double LargestHarmonic = 64;

    /// <summary>A list may hold the most steps of a tuning, and the unison.</summary>
    private const int MostPitches = Tuning.MaxSteps + 1;

    private const string Unit = "(?i:cents?|cts?)|¢";

    public static TuningDocument Parse(SourceLine[] lines)
    {
        var rows = lines.Select(line => line with { Text = Tidy(line.Text) }).Where(line => line.Text != "");
        var title = rows.TakeWhile(IsTitle).ToArray();
        var body = rows.Skip(title.Length).Take(MostPitches + 1).ToArray();
        var words = Words(body);
        if (words.Length == 0)
            throw lines[^1].Error("the file ends without a pitch such as 701.955 or 3/2");
        if (Math.Max(body.Length, words.Length) > MostPitches)
            throw TooLong(words);
        if (body is [var first, _, ..] && CountedNoun().IsMatch(first.Text) && !body[1..].Any(HasRemark))
            throw first.Error($"{first.Quoted} could be a title or a pitch; put # before a title or remark");
        var cents = words is [var only] && only.Text.Count(':'.Equals) > 1 ? Chord(only) : Pitches(words);
        var isRestated = Restated(words, cents);
        cents = [.. cents.Where((_, index) => !isRestated.Contains(index))];

        if (words.Length - isRestated.Count > body.Length
            && cents.Zip(cents.Skip(1)).Any(pair => pair.Second < pair.First))
            throw words[^1].Error("pitches that share a line must rise; of a table, keep only the column of pitches");
        if (cents is [0, _, ..])
        {
            // Half the world's lists give the unison and leave out the octave, and a wrong guess mistunes every key.
            if (cents[^1] < Pitch.OctaveCents - 10)
            {
                throw words[^1].Error("the list starts at the unison and stops short of the octave: add the period "
                    + "(2/1), or leave out the unison if the last pitch is the period");
            }
            cents = cents[1..];
        }
        return cents.Length <= Tuning.MaxSteps
            ? new TuningDocument(title.FirstOrDefault().Text ?? "", cents, words[^1])
            : throw TooLong(words);
    }

    private static InputException TooLong(SourceLine[] words) =>
        words[^1].Error($"a tuning has at most {Tuning.MaxSteps} steps");

    private static string Tidy(string line) =>
        SpacedMark().Replace(Noise().Replace(line, " "), "$1").Trim().Trim(',', ';').Trim();

    private static bool IsTitle(SourceLine row) =>
        !PitchText.StartsWithNumber(row.Text) || NumberedTitle().IsMatch(row.Text);

    private static bool HasRemark(SourceLine row) =>
        Separator().Split(row.Text).Any(part => !PitchText.StartsWithNumber(part));

    /// <summary>The places of words that only give their neighbour again in another way, as in 3/2 (702).</summary>
    private static HashSet<int> Restated(SourceLine[] words, double[] cents) =>
    [
        .. Enumerable.Range(1, words.Length - 1).Where(index => words[index].Number == words[index - 1].Number
            && words[index].Text.AsSpan().ContainsAny('/', ':') != words[index - 1].Text.AsSpan().ContainsAny('/', ':')
            && Math.Abs(cents[index] - cents[index - 1]) < 1),
    ];

    private static SourceLine[] Words(SourceLine[] rows)
    {
        var words = new List<SourceLine>();
        var commasPart = rows.Any(row => CommaList().IsMatch(row.Text));
        foreach (var row in rows)
        {
            var parts = Separator().Split(PitchText.Ungrouped(row)).Where(part => part != "").ToArray();
            if (parts is [_, "Hz" or "hz", ..])
                throw row.Error("a list holds cents or ratios, not frequencies");
            // "701,955" among other pitches has a decimal comma; "100,200,300" is three pitches.
            var items = parts.SelectMany(part =>
                    DecimalComma().IsMatch(part) && rows.Length + parts.Length > 2 && !commasPart
                        ? [part]
                        : part.Split(','))
                .Where(item => item != "").Select(item => row with { Text = item }).ToArray();
            // Words after a pitch are a remark, but a row of nothing but words is a slip.
            var count = items.TakeWhile((word, index) => index == 0 || PitchText.StartsWithNumber(word.Text)).Count();
            // In a row, unlike a column, a pitch among the words may well be meant.
            if ((count > 1 || rows.Length == 1) && items[count..].Where(word => Word().IsMatch(word.Text)).ToArray()
                is [var stray, ..])
                throw row.Error($"{stray.Quoted} follows a word; part pitches by spaces, and put # before a remark");
            words.AddRange(items[..count]);
        }
        return [.. words];
    }

    private static double[] Pitches(SourceLine[] words)
    {
        var matches = Array.ConvertAll(words, word => Word().Match(word.Text) is { Success: true } match
            ? match
            : throw word.Error($"expected a pitch such as 701.955 or 3/2, not {word.Quoted}"));
        var bare = matches.Where(IsBare).Select(match => PitchText.ToDouble(match.Value)).ToArray();
        var areRatios = bare.All(number => number is > 0 and <= LargestRatio);
        if (!areRatios && bare.Count(number => number > 0) > 1 && bare.Max() <= LargestHarmonic)
            throw words[^1].Error("these numbers could be cents, ratios or steps; write 7c, 7/1 or 7\\12");

        return [.. words.Select((word, index) =>
        {
            var match = matches[index];
            if (match.Groups["fraction"].Success)
                return PitchText.Cents(word);
            var number = PitchText.ToDouble(match.Groups["number"].Value);
            // Among cents, a list may still open on 1 and close on 2 or 3, as in Scala.
            var isEnd = index == 0 ? word.Text == "1" : index == words.Length - 1 && number is > 1 and <= LargestRatio;
            return PitchText.InRange(word, IsBare(match) && (areRatios || isEnd) ? Pitch.RatioToCents(number) : number);
        })];
    }

    private static bool IsBare(Match word) => word.Length == word.Groups["number"].Length;

    /// <summary>Reads a chord such as 4:5:6:7:8, each term over the first.</summary>
    private static double[] Chord(SourceLine word)
    {
        var terms = word.Text.Split(':');
        return [.. terms.Skip(1).Select(term => PitchText.Cents(word with { Text = $"{term}/{terms[0]}" }))];
    }

    [GeneratedRegex("""(?:[!#]|```|(?<!\S)//).*|[\[\](){}"“”'‘’]""")]
    private static partial Regex Noise();

    [GeneratedRegex(
        @"(?<=[0-9.])\s*([/\\:]|(?:" + Unit + @"|c(?=\s*(?:[,;]|$)|\s+[0-9]))(?!\w))(?:(?<=[/\\:])\s+)?")]
    private static partial Regex SpacedMark();

    [GeneratedRegex(@"^[0-9]+(?:-\p{L}|\s*(?:edo|tet|tone|note|limit)|/[1-9][0-9]?[-\s]*comma)",
        RegexOptions.IgnoreCase)]
    private static partial Regex NumberedTitle();

    [GeneratedRegex(@"^(?:[2-9]|[1-9][0-9])\s+\p{L}{2}")]
    private static partial Regex CountedNoun();

    [GeneratedRegex("[0-9],[0-9]+,[0-9]")]
    private static partial Regex CommaList();

    [GeneratedRegex(@",?[\s;|]+")]
    private static partial Regex Separator();

    [GeneratedRegex("^[-+−–]?[0-9]+,[0-9]+(?:" + Unit + "|c)?$")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(
        "^(?<number>" + PitchText.Number + ")(?:" + Unit + @"|c|(?<fraction>[/\\:]" + PitchText.Number + "))?$")]
    private static partial Regex Word();
}
