using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>Scala's .scl: a description, a count and that many pitches, with comments after a <c>!</c>.</summary>
internal static class ScalaFile
{
    public static bool IsComment(SourceLine line) => line.Text.StartsWith('!');

    /// <summary>Tells a Scala file under another name from a plain list, by the count on its second line.</summary>
    public static bool Recognises(SourceLine[] lines)
    {
        if (lines[0].Text.EndsWith("scl", StringComparison.OrdinalIgnoreCase) && IsComment(lines[0]))
            return true;
        var content = Array.FindAll(lines, line => !IsComment(line));
        return content is [var description, var count, .. var rest]
            && (IsComment(lines[0]) || !PitchText.StartsWithInterval(description.Text))
            && int.TryParse(count.Text, out var size)
            && size == rest.Count(line => PitchText.StartsWithInterval(line.Text));
    }

    public static TuningDocument Parse(SourceLine[] lines)
    {
        var content = Array.FindAll(lines, line => !IsComment(line));
        // A blank description counts as a line, unless words follow it: then those are the description.
        var first = Array.FindIndex(content, line => line.Text != "");
        var start = first > 0 && !IsCount(content, first) ? first : 0;
        var values = content.Skip(start + 1).Where(line => line.Text != "").ToArray();
        if (values.Length == 0)
            throw lines[^1].Error("the file ends before the number of pitches");
        var count = PitchText.Whole(values[0], "the number of pitches", 0, Tuning.MaxSteps);
        var warnings = new FileWarnings();
        ListedPitch[] pitches = [.. values.Skip(1).Take(count).Select(line => ScalaLine.Read(line, warnings))];
        var cents = Array.ConvertAll(pitches, pitch => pitch.ToCents(PitchUnit.Cents));
        var announced = $"the {count} pitches that line {values[0].Number} announces";
        if (cents.Length < count)
            throw lines[^1].Error($"the file ends after {cents.Length} of {announced}");

        if (values.Length > count + 1 && PitchText.StartsWithInterval(values[count + 1].Text))
            warnings.Add(values[count + 1], $"{values[count + 1].Quoted} is left out, since it follows {announced}");

        // A typo that has been told already would explain any stray pitch.
        if (warnings.IsEmpty)
            StrayPitch.Warn(pitches, cents, warnings);
        return new TuningDocument(content[start].Text, cents, values[count])
        {
            Fractions = Array.ConvertAll(pitches, pitch => pitch.Fraction),
            Warnings = warnings,
        };
    }

    /// <summary>Writes a Scala file, in which a pitch that is exactly a ratio is written as one.</summary>
    public static string Write(Tuning tuning, string title, string description)
    {
        var pitches = tuning.Cents.Select((cents, index) =>
            tuning.Fractions.ElementAtOrDefault(index) ?? ExactRatio.Of(cents) ?? PitchText.Format(cents));
        return $"! {title}.scl\n!\n{(description == "" ? title : description)}\n {tuning.Size}\n!\n"
            + string.Concat(pitches.Select(pitch => $" {pitch}\n"));
    }

    /// <summary>"12" and "12 notes" are counts; "12-tone just" and "5 limit" before a count are descriptions.</summary>
    private static bool IsCount(SourceLine[] content, int index)
    {
        var words = content[index].Text.Split([' ', '\t', '!'], 2);
        var following = content.Skip(index + 1).Where(line => line.Text != "").ToArray();
        var countFollows = following.Length > 1 && int.TryParse(following[0].Text, out var next)
            && next == following.Length - 1;
        return int.TryParse(words[0], out var count) && (count == following.Length || !countFollows);
    }
}
