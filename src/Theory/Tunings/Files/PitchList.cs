using System.Text.RegularExpressions;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>Reads pitches as people type them: in a row or a column, perhaps with a title and remarks.</summary>
internal static partial class PitchList
{
    /// <summary>Up to this value a number without a unit is a ratio; no scale is so few cents wide.</summary>
    private const double LargestRatio = StepList.NarrowestUsualPeriodCents;

    public static TuningDocument Parse(SourceLine[] lines)
    {
        var tidied = lines.Select(ListRow.Tidy).Where(line => line.Text != "");
        var title = tidied.TakeWhile(ListRow.IsTitle).ToArray();
        var rows = ReadRows([.. tidied.Skip(title.Length).Take(ListRow.MostPitches + 1)]);
        if (rows.Count == 0)
            throw lines[^1].Error("the file ends without a pitch such as 701.955 or 3/2");

        PitchListChecks.RefuseProse(title, rows);
        PitchListChecks.RefuseStrayWords(rows);
        ListedPitch[] words = [.. rows.SelectMany(row => row.Pitches)];
        var description = title.FirstOrDefault().Text ?? "";
        if (FrequencyColumn.KeysOf(words) is { } keysHz)
            return TuningDocument.OfKeys(lines[0].File, description, KeyTable.Infer(lines[0].File, keysHz));

        var allCents = CentsOf(words);
        int[] kept = [.. Enumerable.Range(0, words.Length).Where(index => !IsRestated(words, allCents, index))];
        var pitches = Array.ConvertAll(kept, index => words[index]);
        var cents = Array.ConvertAll(kept, index => allCents[index]);
        PitchListChecks.RefuseDisorder(rows, pitches, cents);

        var last = pitches[^1].Word;
        if (pitches[0].Written.IsAbsolute && Pitch.OrUnmapped(pitches[0].Written.Hz) is null)
            throw pitches[0].ErrorOf("is not a frequency above 0");
        if (!StepList.TryDropUnison(cents, out var steps))
            throw last.Error(StepList.LacksPeriod);
        if (steps.Length > Tuning.MaxSteps)
            throw TooLong(last);

        var document = new TuningDocument(description, steps.ToArray(), last)
        {
            Fractions = [.. pitches[^steps.Length..].Select(pitch => pitch.Fraction)],
            Placement = tuning => Place(tuning, pitches[0].Written),
        };
        PitchListDoubts.Collect(title, rows, pitches, cents, document.Warnings);
        return document;
    }

    private static InputException TooLong(SourceLine line) =>
        line.Error($"a tuning has at most {Tuning.MaxSteps} steps");

    private static List<ListRow> ReadRows(SourceLine[] body)
    {
        // "701,955" among other pitches has a decimal comma; "100,200,300" and a lone "700,1200" are lists.
        var commasPart = body.Any(line => CommaList().IsMatch(line.Text))
            || (body is [var only] && !only.Text.Any(letter => letter != ',' && PitchRow.IsSeparator(letter)));
        var rows = new List<ListRow>();
        var count = 0;
        foreach (var line in body)
        {
            rows.Add(ListRow.Read(line, commasPart ? CommaUse.Separator : CommaUse.Either));
            count += rows[^1].Pitches.Count;
            if (count > ListRow.MostPitches)
                throw TooLong(line);
        }
        return rows.FindAll(row => row.Pitches.Count > 0);
    }

    private static double[] CentsOf(ListedPitch[] words)
    {
        WrittenPitch[] plain =
            [.. words.Select(word => word.Written).Where(pitch => pitch is { IsNumber: true, Fault: null })];
        var areRatios = plain.All(number => number.Value is > 0 and <= LargestRatio);
        var hasPoints = plain.Any(number => number is { Form: PitchForm.Decimal, HasDecimalComma: false });
        var cents = new double[words.Length];
        foreach (var (index, word) in words.Index())
        {
            var number = word.Written;

            // Among cents, a list may still open on 1 and close on 2 or 3, as in Scala. Where cents have a point,
            // 1,5 is a ratio, as in Scale Workshop.
            var isEnd = index == 0 ? word.Word.Text == "1" : index == words.Length - 1 && !number.ResemblesThousands;
            var isRatio = number.Value is >= 1 and <= LargestRatio && (isEnd || (hasPoints && number.HasDecimalComma));
            var unit = areRatios || isRatio ? PitchUnit.Ratio : PitchUnit.Cents;
            cents[index] = AsInterval(word, words[0].Written, isFirst: index == 0).ToCents(unit);
        }

        if (!areRatios)
            PitchListChecks.RefuseSmallNumbers(plain, words[^1].Word);
        return cents;
    }

    /// <summary>Measures a note or a frequency from the first pitch of its list, which must be one too.</summary>
    private static ListedPitch AsInterval(ListedPitch word, WrittenPitch first, bool isFirst)
    {
        if (word.Written.IsAbsolute && first.IsAbsolute)
            return word with { Written = word.Written.Above(first.Hz) };

        // No list begins with thousands of cents.
        return isFirst ? word with { Written = word.Written with { ResemblesThousands = false } } : word;
    }

    /// <summary>Tells whether a word only gives its neighbour again in another way, as in 3/2 (702).</summary>
    private static bool IsRestated(ListedPitch[] words, double[] cents, int index)
    {
        if (index == 0 || words[index].Word.Number != words[index - 1].Word.Number)
            return false;

        var word = words[index].Written;
        var before = words[index - 1].Written;
        var isAnotherWay = word.Form != before.Form && !(word.IsNumber && before.IsNumber);
        return isAnotherWay && Math.Abs(cents[index] - cents[index - 1]) < ListedPitch.RestatedCents;
    }

    /// <summary>A list that begins with a note or a frequency has that as its root, on the key nearest to it.</summary>
    private static LoadedTuning Place(Tuning tuning, WrittenPitch first) =>
        first.IsAbsolute ? LoadedTuning.RootedAt(tuning, first.Hz) : new LoadedTuning(tuning);

    [GeneratedRegex("[0-9],[0-9]+,[0-9]")]
    private static partial Regex CommaList();
}
