namespace LiveScales.Theory.Tunings;

/// <summary>Conversions between ratios, cents, MIDI notes and Hz.</summary>
internal static class Pitch
{
    public const int KeyCount = 128;
    public const int MiddleC = 60;
    public const double OctaveCents = 1200;

    /// <summary>Pitches this close differ only by rounding.</summary>
    public const double SameCents = 1e-6;

    public static readonly double MiddleCHz = NoteToHz(MiddleC);

    public static double RatioToCents(double ratio) => OctaveCents * Math.Log2(ratio);

    public static double CentsToRatio(double cents) => Math.Pow(2, cents / OctaveCents);

    public static double NoteToHz(double note) => 440 * Math.Pow(2, (note - 69) / 12);

    public static double HzToNote(double hz) => 69 + 12 * Math.Log2(hz / 440);

    /// <summary>Gives a frequency back, or null if it overflowed or vanished: such a key has no pitch.</summary>
    public static double? OrUnmapped(double hz) => double.IsNormal(hz) && hz > 0 ? hz : null;

    /// <summary>
    /// Folds a pitch into the first period. A pitch that rounding leaves just under the period is the unison.
    /// </summary>
    public static double Fold(double cents, double periodCents) =>
        Math.Max(0, cents - periodCents * Math.Floor((cents + SameCents) / periodCents));

    /// <summary>Floored division: degree -1 is the last step of the period below.</summary>
    public static (long Periods, int Step) Split(long degree, int size)
    {
        var (periods, step) = Math.DivRem(degree, size);
        return step < 0 ? (periods - 1, (int)step + size) : (periods, (int)step);
    }

    public static double?[] Keys(Func<int, double?> hzOfKey) => [.. Enumerable.Range(0, KeyCount).Select(hzOfKey)];
}
