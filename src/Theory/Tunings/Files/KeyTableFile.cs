using System.Text.RegularExpressions;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>Key and Hz, for Max's coll (<c>69, 440;</c>) and Pd's text (<c>69 440;</c>). 0 is unmapped.</summary>
internal static partial class KeyTableFile
{
    private const int SemitonesInAnOctave = 12;

    /// <summary>
    /// Without the semicolons of Max and Pd, two columns are only a key table if one holds frequencies.
    /// </summary>
    public static bool Recognises(SourceLine[] lines)
    {
        var rows = RowsOf(lines);
        if (rows.FirstOrDefault() is not { Text: not null } first || !Row().IsMatch(first.Text))
            return false;
        if (EndedRow().IsMatch(lines[first.Number - 1].Text))
            return true;

        var matches = rows.Take(ListRow.MostPitches).Select(row => Row().Match(row.Text)).ToArray();
        return matches.All(match => match.Success)
            && FrequencyColumn.AreFrequencies([.. matches.Select(match => PitchText.ToDouble(match.Groups[2].Value))]);
    }

    public static TuningDocument Parse(SourceLine[] lines)
    {
        var warnings = new FileWarnings();
        var keysHz = new double?[Pitch.KeyCount];
        foreach (var row in RowsOf(lines))
        {
            if (Row().Match(row.Text) is not { Success: true, Groups: var parts })
                throw row.Error($"expected a key and its frequency, such as '69, 440;', not {row.Quoted}");

            var key = PitchText.Whole(row with { Text = parts[1].Value }, "the key", 0, Pitch.KeyCount - 1);
            if (keysHz[key] is not null)
                warnings.Add(row, $"key {key} is given again, and this frequency is the one played");

            var hz = row with { Text = parts[2].Value };
            keysHz[key] = PitchText.ToDouble(hz.Text) == 0 ? null : PitchText.Hz(hz);
        }

        if (ResembleNotes(keysHz))
            warnings.Add(RowsOf(lines).First(), "the numbers are taken as Hz, though they resemble MIDI notes");
        var inferred = KeyTable.Infer(lines[0].File, keysHz);
        return TuningDocument.OfKeys(lines[0].File, DescriptionIn(lines), inferred) with { Warnings = warnings };
    }

    /// <summary>Writes a key table. Every key has a row, so that in Pd the line number is the key.</summary>
    public static string Write(double?[] keysHz, string separator) =>
        string.Concat(keysHz.Select((hz, key) => $"{key}{separator}{NumberText.Format(hz ?? 0).Replace('E', 'e')};\n"));

    /// <summary>Gives the lines after any heading, without their comments.</summary>
    private static IEnumerable<SourceLine> RowsOf(SourceLine[] lines) =>
        lines.Select(ListRow.Tidy).Where(line => line.Text != "").SkipWhile(ListRow.IsTitle);

    private static bool ResembleNotes(double?[] numbers) =>
        numbers.Count(number => number is not null) >= FrequencyColumn.FewestToJudge
        && numbers.Index().All(key => key.Item is null || Math.Abs(key.Item.Value - key.Index) <= SemitonesInAnOctave);

    /// <summary>Scale Workshop names itself in the first comment, and the scale in the second.</summary>
    private static string DescriptionIn(SourceLine[] lines) => lines
        .Take(RowsOf(lines).First().Number - 1)
        .Select(line => line.Text.TrimStart('#', '!', '/').Trim())
        .FirstOrDefault(text => text != "" && !text.Contains("Created using", StringComparison.Ordinal), "");

    [GeneratedRegex(@"^([0-9]+)(?:\s*,\s+|\s*;\s*|\s+|,(?=[0-9]+\.))(" + PitchText.Number + @")(?:\s*[Hh]z)?$")]
    private static partial Regex Row();

    [GeneratedRegex(@"^[^;]*;[\s,;]*(?:[#!/].*)?$")]
    private static partial Regex EndedRow();
}
