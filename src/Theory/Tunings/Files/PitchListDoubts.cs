using System.Text.RegularExpressions;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>Warns of what a plain list may have meant, when that is not how it is read.</summary>
internal static partial class PitchListDoubts
{
    /// <summary>Fewer plain numbers than this show no pattern.</summary>
    private const int FewestNumbers = 4;

    /// <summary>An octave that was rounded to whole Hz, or stretched, is within this many cents of 2/1.</summary>
    private const double OctaveToleranceCents = 30;

    public static void Collect(
        SourceLine[] title, List<ListRow> rows, ListedPitch[] pitches, double[] cents, FileWarnings warnings)
    {
        foreach (var line in title.Where(line => PitchInTitle().IsMatch(line.Text)))
            warnings.Add(line, $"{line.Quoted} is skipped as a title, though it may hold a pitch");
        foreach (var pitch in pitches)
            warnings.AddDoubtOf(pitch.Word, pitch.Written);

        var lastCentsByLine = pitches.Zip(cents).GroupBy(pair => pair.First.Word.Number)
            .ToDictionary(line => line.Key, line => line.Last().Second);
        foreach (var row in rows)
            WarnOfRemark(row, lastCentsByLine[row.Line.Number], warnings);

        var last = pitches[^1].Word;
        if (!PitchListChecks.Rises(cents))
            warnings.Add(last, "the pitches do not rise; they are kept in their order, with the last as the period");
        else if (cents[^1] > Pitch.RatioToCents(StepList.WidestUsualPeriodRatio))
            warnings.Add(last, $"the last pitch, {last.Quoted}, makes a period of over six octaves");
        else if (pitches.Length >= FewestNumbers && pitches.All(pitch => pitch.Written.IsNumber))
            WarnOfPlainNumbers(Array.ConvertAll(pitches, pitch => pitch.Written.Value), last, warnings);
    }

    private static void WarnOfRemark(ListRow row, double cents, FileWarnings warnings)
    {
        var pitch = row.Pitches[^1].Word.Quoted;
        var beginsWithOperator = row.Remark is [var first, ..] && Operator().IsMatch(first.Word.Text)
            && !row.IntervalsInRemark.Any(word => word.Restates(cents));
        var definesRoot = cents == 0 && row.Remark is [{ Word.Text: "=" }, { Written.Form: PitchForm.Hertz }, ..];
        if (definesRoot)
            warnings.Add(row.Line, "the frequency of the unison is skipped; write it alone on the first line");
        else if (beginsWithOperator || row.IntervalsInRemark.Any(word => !word.Restates(cents)))
            warnings.Add(row.Line, $"{row.Line.Quoted} is read as {pitch} and a remark; put # before a remark");
    }

    private static void WarnOfPlainNumbers(double[] numbers, SourceLine last, FileWarnings warnings)
    {
        var spansOctave = Math.Abs(Pitch.RatioToCents(numbers[^1] / numbers[0] / 2)) < OctaveToleranceCents;
        if (numbers[^1] > StepList.NarrowestUsualPeriodCents)
        {
            if (spansOctave && numbers[^1] != Pitch.OctaveCents)
                warnings.Add(last, "these numbers are taken as cents; if they are frequencies, write Hz after each");
        }
        else if (numbers.All(double.IsInteger))
        {
            warnings.Add(last, "these numbers are taken as ratios; for semitones write 7\\12, and for a chord 4:5:6");
        }
    }

    /// <summary>Matches a mistyped number, a notation that is not read, a definition, or a row after a label.</summary>
    [GeneratedRegex(@"^\S[0-9.,/\\^_]*[0-9]$|\w\(|=\s*[0-9]|[0-9][,;]?\s+[0-9][0-9./]*[,;]?\s+[0-9]")]
    private static partial Regex PitchInTitle();

    [GeneratedRegex("^[+*×/^%~]")]
    private static partial Regex Operator();
}
