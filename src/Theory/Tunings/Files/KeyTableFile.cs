using System.Text.RegularExpressions;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>Key and Hz, for Max's coll (<c>69, 440;</c>) and Pd's text (<c>69 440;</c>). 0 is unmapped.</summary>
internal static partial class KeyTableFile
{
    public static bool Recognises(SourceLine[] lines) => Row().IsMatch(lines.First(line => line.Text != "").Text);

    public static TuningDocument Parse(SourceLine[] lines)
    {
        var keysHz = new double?[Pitch.KeyCount];
        foreach (var line in lines.Where(line => line.Text != ""))
        {
            if (Row().Match(line.Text) is not { Success: true, Groups: var parts })
                throw line.Error($"expected a key and its frequency, such as '69, 440;', not {line.Quoted}");
            var key = PitchText.Whole(line with { Text = parts[1].Value }, "the key", 0, Pitch.KeyCount - 1);
            var hz = line with { Text = parts[2].Value };
            keysHz[key] = PitchText.ToDouble(hz.Text) == 0 ? null : PitchText.Hz(hz);
        }
        return TuningDocument.OfKeys(lines[0].File, "", KeyTable.Infer(lines[0].File, keysHz));
    }

    /// <summary>Writes a key table. Every key has a row, so that in Pd the line number is the key.</summary>
    public static string Write(double?[] keysHz, string separator) =>
        string.Concat(keysHz.Select((hz, key) => $"{key}{separator}{NumberText.Format(hz ?? 0).Replace('E', 'e')};\n"));

    [GeneratedRegex(@"^([0-9]+)(?:\s*,\s+|\s+|,(?=[0-9]+\.))(" + PitchText.Number + @")\s*;$")]
    private static partial Regex Row();
}
