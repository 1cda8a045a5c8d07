using static System.FormattableString;

namespace LiveScales.Theory.ModalColour;

/// <summary>The domain of modal colour theory, checked here so that callers in C# are covered too.</summary>
internal static class ColourChecks
{
    /// <summary>The largest value is far beyond any music, and small enough that no sum or product overflows.</summary>
    public const double Largest = 1e9;

    public const double SmallestOctave = 1e-6;

    public static double Within(double value, string name, double min = -Largest, double max = Largest) =>
        value >= min && value <= max
            ? value
            : throw new InputException(Invariant($"{name}: must be {min} to {max}, not {value}"));

    public static double Octave(double edo) => Within(edo, "edo", SmallestOctave);

    public static double[] Pitches(double[] pitches, string name, int fewest = 2)
    {
        if (pitches.Length < fewest)
            throw new InputException($"{name}: needs {fewest} or more notes, not {pitches.Length}");
        foreach (var pitch in pitches)
            Within(pitch, name);
        return pitches;
    }

    public static void AtMostNotes(double[] pitches, string name, int most)
    {
        if (pitches.Length > most)
            throw new InputException($"{name}: has {pitches.Length} notes, and the limit is {most}");
    }

    public static void SameLength<T>(T[] list, string name, T[] other, string otherName)
    {
        if (list.Length != other.Length)
            throw new InputException($"{name}: must be as long as {otherName} ({other.Length}), not {list.Length}");
    }
}
