using System.Text.RegularExpressions;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>
/// A table of keys in Hz: Max's coll (<c>69, 440;</c>), Pd's text (<c>69 440;</c>), or a column of 128 frequencies.
/// 0 is unmapped.
/// </summary>
internal static partial class KeyTableFile
{
    /// <summary>Fewer rows than this do not show whether their numbers grow as frequencies do.</summary>
    private const int FewestRowsToJudge = 24;

    /// <summary>A column spans several octaves, or begins near the unison, if its ends are this ratio apart.</summary>
    private const double WideSpan = 8;

    private const int SemitonesInAnOctave = 12;

    private const string Frequency = "(?<hz>" + PitchText.Number + @")\s*(?<unit>(?i:hz)\s*)?[,;]?$";

    public static bool Recognises(SourceLine[] lines)
    {
        var rows = RowsOf(lines);
        if (rows is [var first, ..] && first.Text.EndsWith(';') && KeyAndHz().IsMatch(first.Text))
            return true;
        if (rows.Length < FewestRowsToJudge)
            return false;

        var matches = Array.ConvertAll(rows, row => Match(row.Text));
        if (!matches.All(match => match.Success && match.Groups["key"].Success == matches[0].Groups["key"].Success))
            return false;

        var isEnded = rows.Length == Pitch.KeyCount && rows.All(row => row.Text.EndsWith(';'));
        var isMarked = rows.Length == Pitch.KeyCount && matches.All(match => match.Groups["unit"].Success);
        var numbers = Array.ConvertAll(matches, match => PitchText.ToDouble(match.Groups["hz"].Value));
        return isMarked || (!matches[0].Groups["unit"].Success && AreFrequencies(numbers, mayBeUnsorted: isEnded));
    }

    public static TuningDocument Parse(SourceLine[] lines)
    {
        var rows = RowsOf(lines);
        var hasKeys = KeyAndHz().IsMatch(rows[0].Text);
        if (!hasKeys && rows.Length != Pitch.KeyCount)
        {
            throw rows[^1].Error($"these {rows.Length} numbers seem to be frequencies; give one for each of the "
                + $"{Pitch.KeyCount} keys, or put its key before each, as in '69, 440;'");
        }

        var warnings = new FileWarnings();
        var keysHz = new double?[Pitch.KeyCount];
        foreach (var (index, row) in rows.Index())
        {
            if (Match(row.Text) is not { Success: true, Groups: var parts } || parts["key"].Success != hasKeys)
                throw row.Error($"expected a key and its frequency, such as '69, 440;', not {row.Quoted}");

            var keyText = row with { Text = parts["key"].Value };
            var key = hasKeys ? PitchText.Whole(keyText, "the key", 0, Pitch.KeyCount - 1) : index;
            if (keysHz[key] is not null)
                warnings.Add(row, $"key {key} is given again, and this frequency is the one played");

            var hz = row with { Text = parts["hz"].Value };
            keysHz[key] = PitchText.ToDouble(hz.Text) == 0 ? null : PitchText.Hz(hz);
        }

        if (rows.Length >= FewestRowsToJudge && keysHz.Index().All(key => ResemblesNote(key.Index, key.Item)))
            warnings.Add(rows[0], "the numbers are taken as Hz, though they resemble MIDI notes");
        var inferred = KeyTable.Infer(lines[0].File, keysHz);
        return TuningDocument.OfKeys(lines[0].File, DescriptionIn(lines), inferred) with { Warnings = warnings };
    }

    /// <summary>Writes a key table. Every key has a row, so that in Pd the line number is the key.</summary>
    public static string Write(double?[] keysHz, string separator) =>
        string.Concat(keysHz.Select((hz, key) => $"{key}{separator}{NumberText.Format(hz ?? 0).Replace('E', 'e')};\n"));

    private static bool ResemblesNote(int key, double? number) =>
        number is null || Math.Abs(number.Value - key) <= SemitonesInAnOctave;

    /// <summary>Gives the lines after any heading, without their comments.</summary>
    private static SourceLine[] RowsOf(SourceLine[] lines) =>
    [
        .. lines.Select(line => line with { Text = CommentOrQuote().Replace(line.Text, "").Trim() })
            .Where(line => line.Text.AsSpan().ContainsAnyExcept(',', ';'))
            .SkipWhile(ListRow.IsTitle),
    ];

    /// <summary>Scale Workshop names itself in the first comment, and the scale in the second.</summary>
    private static string DescriptionIn(SourceLine[] lines) => lines
        .TakeWhile(line => !PitchText.StartsWithInterval(line.Text))
        .Select(line => line.Text.TrimStart('#', '!', '/').Trim())
        .FirstOrDefault(text => text != "" && !text.Contains("Created using", StringComparison.Ordinal), "");

    private static Match Match(string row) => KeyAndHz().Match(row) is { Success: true } pair ? pair : Hz().Match(row);

    /// <summary>
    /// Tells frequencies from the steps of a large tuning. Cents begin near 0 and grow by even sums, so the middle one
    /// is near the mean of the ends. Frequencies grow by even ratios.
    /// </summary>
    private static bool AreFrequencies(double[] numbers, bool mayBeUnsorted)
    {
        var sounding = Array.FindAll(numbers, number => number != 0);
        var isInOrder = mayBeUnsorted || PitchListChecks.Rises(sounding);
        if (sounding.Length < FewestRowsToJudge || sounding.Min() < 0 || !isInOrder)
            return false;

        Array.Sort(sounding);
        var lowest = sounding[0];
        var highest = sounding[^1];
        if (highest <= StepList.NarrowestUsualPeriodCents || highest == Pitch.OctaveCents)
            return false;
        if (highest < WideSpan * lowest)
            return numbers.Length == Pitch.KeyCount;

        var middle = sounding[sounding.Length / 2];
        return middle < (Math.Sqrt(lowest * highest) + (lowest + highest) / 2) / 2;
    }

    [GeneratedRegex("""(?:!|(?<![A-Ga-g])#|//).*|["“”]""")]
    private static partial Regex CommentOrQuote();

    [GeneratedRegex(@"^(?<key>[0-9]+)(?:\s*,\s+|\s+|\s*;\s*|,(?=[0-9]+\.))" + Frequency)]
    private static partial Regex KeyAndHz();

    [GeneratedRegex("^" + Frequency)]
    private static partial Regex Hz();
}
