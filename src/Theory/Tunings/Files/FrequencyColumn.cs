namespace LiveScales.Theory.Tunings.Files;

/// <summary>Tells a frequency for each key, as Scale Workshop writes them for Pd, from the steps of a tuning.</summary>
internal static class FrequencyColumn
{
    /// <summary>Fewer numbers than this do not show whether they grow as frequencies do.</summary>
    public const int FewestToJudge = 24;

    /// <summary>Numbers span several octaves, or begin near the unison, if their ends are this ratio apart.</summary>
    private const double WideSpan = 8;

    /// <summary>Gives the keys that the words of a plain list stand for, or null if they are steps.</summary>
    /// <exception cref="InputException">They are frequencies, but not one for each key.</exception>
    public static double?[]? KeysOf(ListedPitch[] words)
    {
        var isWhole = words.Length == Pitch.KeyCount;
        if (words.Any(word => !word.Written.IsNumber && word.Written.Form != PitchForm.Hertz))
            return null;

        var numbers = Array.ConvertAll(words, word => word.Written.Value);
        var isMarked = words.Any(word => word.Written.IsAbsolute);
        if (isMarked ? !isWhole : !AreFrequencies(numbers))
            return null;
        if (!isWhole)
        {
            throw words[^1].Word.Error($"these {words.Length} numbers seem to be frequencies; give one for each of the "
                + $"{Pitch.KeyCount} keys, or put its key before each, as in '69, 440;'");
        }

        return Array.ConvertAll(words, HzOf);
    }

    /// <summary>
    /// Judges numbers by their spread. Cents begin near 0 and grow by even sums, so the middle one is near the mean of
    /// the ends. Frequencies grow by even ratios.
    /// </summary>
    public static bool AreFrequencies(double[] numbers)
    {
        double[] sounding = [.. numbers.Where(number => number > 0).Order()];
        if (sounding.Length < FewestToJudge || numbers.Any(number => number < 0))
            return false;

        var lowest = sounding[0];
        var highest = sounding[^1];
        if (highest <= StepList.NarrowestUsualPeriodCents || highest == Pitch.OctaveCents)
            return false;
        if (highest < WideSpan * lowest)
            return numbers.Length == Pitch.KeyCount;

        var middle = sounding[sounding.Length / 2];
        return middle < (Math.Sqrt(lowest * highest) + (lowest + highest) / 2) / 2;
    }

    private static double? HzOf(ListedPitch word)
    {
        if (word.Written.Fault is { } fault)
            throw word.ErrorOf(fault);
        return Pitch.OrUnmapped(word.Written.Value);
    }
}
