using System.Text.RegularExpressions;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>One line of a plain list: its pitches, and then perhaps a remark.</summary>
/// <param name="Line">The line, without its comment.</param>
/// <param name="Pitches">The words before the remark, which may have faults.</param>
/// <param name="Remark">The words from the first that does not resemble a pitch.</param>
internal sealed partial record ListRow(SourceLine Line, List<ListedPitch> Pitches, List<ListedPitch> Remark)
{
    /// <summary>A list may hold the most steps of a tuning, and the unison.</summary>
    public const int MostPitches = Tuning.MaxSteps + 1;

    /// <summary>The words of the remark that would be intervals in their own right.</summary>
    public IEnumerable<ListedPitch> IntervalsInRemark =>
        Remark.Where(word => word.Written is { Fault: null, IsAbsolute: false });

    /// <summary>Takes the comment off a line, and the quotes and brackets that no pitch needs.</summary>
    public static SourceLine Tidy(SourceLine line)
    {
        var text = CommentOrQuote().Replace(line.Text, " ");
        if (!Expression().IsMatch(text))
            text = Bracket().Replace(text, " ");
        return line with { Text = SpacedColon().Replace(text, ":").Trim().Trim(',', ';').Trim() };
    }

    /// <summary>Tells a title from a line of pitches. "A just scale" and "C major" begin with no note.</summary>
    public static bool IsTitle(SourceLine line)
    {
        if (PitchText.StartsWithInterval(line.Text))
            return NumberedTitle().IsMatch(line.Text);

        var row = Read(line, CommaUse.Either);
        return row.Remark.Count > 0 || !row.Pitches.All(IsNoteOrInterval);
    }

    public static ListRow Read(SourceLine line, CommaUse commas)
    {
        var row = new ListRow(line, [], []);
        var words = new PitchRow(WithoutSeparatingDashes(line.Text), PitchUnit.Cents, commas);
        while (row.Pitches.Count + row.Remark.Count <= MostPitches && words.MoveNext())
        {
            var word = new ListedPitch(line with { Text = words.CurrentText.ToString() }, words.Current);
            if (row.Remark.Count == 0 && row.CanTake(word))
                row.Pitches.Add(word);
            else
                row.Remark.Add(word);
        }
        return row;
    }

    private static bool IsNoteOrInterval(ListedPitch word) =>
        PitchText.StartsWithInterval(word.Word.Text)
        || (word.Written.IsAbsolute && word.Word.Text.Any(char.IsAsciiDigit));

    /// <summary>Keeps the minus of "3/2 - 5c", but not the dashes of "5/4 - 3/2" and "3/2 - 702 cents".</summary>
    private static string WithoutSeparatingDashes(string text)
    {
        if (SpacedDash().Split(text, 2) is not [var before, var after])
            return text;

        var left = PitchReader.ReadAsWritten(before, PitchUnit.Cents);
        var leftCents = left.In(PitchUnit.Cents).Value;
        var right = new ListedPitch(default, new PitchParser(after, PitchUnit.Cents, CommaUse.Decimal).ReadTerm());
        var isMinus = left.IsAbsolute
            ? right.Written.Form == PitchForm.Cents
            : right.Written.In(PitchUnit.Cents).Value < leftCents && !right.Restates(leftCents);
        return isMinus ? text : SpacedDash().Replace(text, " — ");
    }

    /// <summary>After an interval, a note or a frequency only says where it lies, as in "5/4 E4".</summary>
    private bool CanTake(ListedPitch word) =>
        Pitches.Count == 0 || (IsNoteOrInterval(word) && (!word.Written.IsAbsolute || Pitches[0].Written.IsAbsolute));

    [GeneratedRegex("""\(\*.*?(?:\*\)|$)|(?:!|(?<!\b[A-Ga-g]#?)#|```|(?<!\S)//).*|["“”'‘’]""")]
    private static partial Regex CommentOrQuote();

    [GeneratedRegex(@"(?i:sqrt|cbrt)|[√^*×>⟩]|\) ?[-+/]|[-+/] ?\([0-9]")]
    private static partial Regex Expression();

    [GeneratedRegex(@"[\[\](){}]")]
    private static partial Regex Bracket();

    [GeneratedRegex(@"(?<=[0-9.])\s*:\s*(?=[0-9])")]
    private static partial Regex SpacedColon();

    [GeneratedRegex(@"\s[-−–]\s")]
    private static partial Regex SpacedDash();

    [GeneratedRegex(@"^[0-9]+(?:-\p{L}|\s*(?:edo|tet|tone|note|limit)|/[1-9][0-9]?[-\s]*comma)",
        RegexOptions.IgnoreCase)]
    private static partial Regex NumberedTitle();
}
