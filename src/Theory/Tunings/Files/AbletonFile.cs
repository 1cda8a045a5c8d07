using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>Ableton's .ascl: a Scala file whose <c>! @ABL</c> comments fix a frequency and a range.</summary>
internal static class AbletonFile
{
    /// <summary>Live calls middle C "C3".</summary>
    private const int MiddleOctave = 3;

    public static TuningDocument Parse(SourceLine[] lines) =>
        ScalaFile.Parse(lines) with { Placement = tuning => Place(tuning, lines) };

    private static LoadedTuning Place(Tuning tuning, SourceLine[] lines)
    {
        var reference = Directive(lines, "REFERENCE_PITCH", 3);
        var byIndex = Directive(lines, "NOTE_RANGE_BY_INDEX", 2);
        var byFrequency = Directive(lines, "NOTE_RANGE_BY_FREQUENCY", 1);
        if ((reference ?? byIndex ?? byFrequency) is not [var blamed, ..])
            return new LoadedTuning(tuning);

        // Degrees are counted from the start of the reference pitch's octave.
        var rootOctave = reference is null ? MiddleOctave : Whole(reference[0]);
        long Degree(SourceLine[] note) => (long)(Whole(note[0]) - rootOctave) * tuning.Size + Whole(note[1]);
        var rootHz = reference is null
            ? Pitch.MiddleCHz
            : PitchText.Hz(reference[2]) / Pitch.CentsToRatio(tuning.CentsAt(Degree(reference)));

        // Scale Workshop leaves out the key of its root, which is by default the one nearest the root's frequency.
        if (IsFromScaleWorkshop(lines) && (byIndex ?? byFrequency) is null && Pitch.OrUnmapped(rootHz) is not null)
            return LoadedTuning.RootedAt(tuning, rootHz);

        var rooted = new LoadedTuning(tuning, RootHz: rootHz);
        long Nearest(double hz) => tuning.DegreeNearest(Pitch.RatioToCents(hz / rootHz));

        var lowest = Nearest(Pitch.MiddleCHz) - Pitch.MiddleC;
        var highest = long.MaxValue;
        if (byIndex is not null)
        {
            lowest = Degree(byIndex);
            if (byIndex.Length >= 4)
                highest = Degree(byIndex[2..]);
        }
        else if (byFrequency is not null)
        {
            var lowHz = PitchText.Hz(byFrequency[0]);
            lowest = Nearest(lowHz) + (rooted.HzAt(Nearest(lowHz)) < lowHz * (1 - 1e-6) ? 1 : 0);
            if (byFrequency.Length >= 2)
            {
                var highHz = PitchText.Hz(byFrequency[1]);
                highest = Nearest(highHz) - (rooted.HzAt(Nearest(highHz)) > highHz * (1 + 1e-6) ? 1 : 0);
            }
        }
        if (highest < lowest)
            throw (byIndex ?? byFrequency)![0].Error("the range of notes ends below its start");

        var root = (long)Math.Round((double)(lowest + Pitch.MiddleC) / tuning.Size) * tuning.Size;
        return new LoadedTuning(
            tuning,
            (int)Math.Clamp(root - lowest, 0, Pitch.KeyCount - 1),
            rooted.HzAt(root) ?? throw blamed.Error("the notes lie too far from the reference pitch"),
            Pitch.Keys(key => lowest + key <= highest ? rooted.HzAt(lowest + key) : null));
    }

    private static bool IsFromScaleWorkshop(SourceLine[] lines) =>
        Directive(lines, "SOURCE", 0) is [{ Text: "Scale" }, { Text: "Workshop" }, ..];

    /// <summary>The arguments of the last such directive, or null if there is none.</summary>
    private static SourceLine[]? Directive(SourceLine[] lines, string name, int leastArguments)
    {
        foreach (var line in lines.Where(ScalaFile.IsComment).Reverse())
        {
            var words = line.Text[1..].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words is not ["@ABL", var found, .. var arguments] || found != name)
                continue;
            return arguments.Length >= leastArguments
                ? Array.ConvertAll(arguments, argument => line with { Text = argument.Trim('"') })
                : throw line.Error($"{name} needs {leastArguments} or more numbers");
        }
        return null;
    }

    private static int Whole(SourceLine word) => PitchText.Whole(word, "an octave or index", -100_000, 100_000);
}
