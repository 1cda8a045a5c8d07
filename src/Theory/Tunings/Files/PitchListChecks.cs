using System.Text.RegularExpressions;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>Refuses a plain list that is not a tuning, or that could be either of two.</summary>
internal static partial class PitchListChecks
{
    /// <summary>
    /// Up to this value numbers without units might be harmonics, semitones or the count of anything.
    /// </summary>
    private const double LargestCount = 64;

    /// <summary>Text with remarks is only believed to be a tuning if its period is within this many cents.</summary>
    private const double WidestPeriodCents = 3 * Pitch.OctaveCents;

    /// <summary>A few scales dip a little below their root, but not as far as the half of "1/2 cup" does.</summary>
    private const double LowestCents = -300;

    private const double TwelfthCents = 1902;

    private const string IsProse = "this reads as text, not as a tuning; if it is one, put # before each remark";

    /// <summary>Refuses numbered items, counted things, and a number or two among lines of words.</summary>
    public static void RefuseProse(SourceLine[] title, List<ListRow> rows)
    {
        var first = rows[0].Line;
        if (rows.Count > 1 && CountedNoun().IsMatch(first.Text) && rows.Skip(1).All(row => row.Remark.Count == 0))
            throw first.Error($"{first.Quoted} could be a title or a pitch; put # before a title or remark");

        var items = rows.FindAll(row => row.Remark.Count > 0 && row.Pitches is [var only] && IsCount(only.Written));
        var isItemized = items.Count > 1 && 3 * items.Count > 2 * rows.Count;
        var isLoneNumber = rows is [{ Pitches: [{ Written.Form: PitchForm.Whole }] } lone]
            && (title.Length > 1 || lone.Remark.Count > 0);
        if (isItemized || isLoneNumber)
            throw first.Error(IsProse);
    }

    /// <summary>In a row, unlike a column, a pitch among the words may well be meant.</summary>
    public static void RefuseStrayWords(List<ListRow> rows)
    {
        foreach (var row in rows.Where(row => row.Pitches.Count > 1 || rows.Count == 1))
        {
            if (row.IntervalsInRemark.ToArray() is [var stray, ..])
            {
                throw row.Line.Error(
                    $"{stray.Word.Quoted} follows a word; part pitches by spaces, and put # before a remark");
            }
        }
    }

    /// <summary>Refuses plain numbers that are too large to be ratios, and too small to be cents.</summary>
    public static void RefuseSmallNumbers(WrittenPitch[] plain, SourceLine last)
    {
        if (plain.Count(number => number.Value > 0) > 1 && plain.Max(number => number.Value) <= LargestCount)
            throw last.Error("these numbers could be cents, ratios or steps; write 7c, 7/1 or 7\\12");
    }

    /// <summary>Pitches that do not rise may be a tuning in a bare column, but not in a table or among words.</summary>
    public static void RefuseDisorder(List<ListRow> rows, ListedPitch[] pitches, double[] cents)
    {
        var last = pitches[^1].Word;
        if (!Rises(cents) && pitches.Length > rows.Count)
            throw last.Error("pitches that share a line must rise; of a table, keep only the column of pitches");

        var isMostlyRemarks = 2 * rows.Count(row => row.Remark.Count > 0) > rows.Count;
        if (isMostlyRemarks && !ResemblesTuning(rows, cents))
            throw rows[0].Line.Error(IsProse);
    }

    public static bool Rises(IReadOnlyList<double> values) =>
        values.Zip(values.Skip(1)).All(pair => pair.Second >= pair.First);

    /// <summary>
    /// Years and prices rise too, so whole numbers among long words must end on an octave or a twelfth.
    /// </summary>
    private static bool ResemblesTuning(List<ListRow> rows, double[] cents)
    {
        var period = cents[^1];
        if (period != cents.Max() || period > WidestPeriodCents || cents.Min() < LowestCents)
            return false;
        if (Math.Round(period) == Pitch.OctaveCents || Math.Round(period) == TwelfthCents)
            return true;

        var mayBeCounts = rows.All(row => row.Pitches.All(pitch => pitch.Written.Form == PitchForm.Whole))
            && rows.Any(row => row.Remark.Any(word => !word.Written.IsAbsolute));
        return Rises(cents) && !mayBeCounts;
    }

    private static bool IsCount(WrittenPitch number) =>
        number.IsNumber && double.IsInteger(number.Value) && number.Value <= LargestCount;

    [GeneratedRegex(@"^(?:[2-9]|[1-9][0-9])\s+(?!(?i:cents?|cts?|hz|khz)\b)\p{L}{2}")]
    private static partial Regex CountedNoun();
}
