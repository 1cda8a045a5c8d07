namespace LiveScales.Theory.Tunings;

/// <summary>Finds the steps and period in a bare table of 128 keys, so that degrees have a meaning.</summary>
internal static class KeyTable
{
    /// <summary>
    /// The tolerance is a few units of the MIDI Tuning Standard, the coarsest format that claims to be exact.
    /// </summary>
    public const double ToleranceCents = 0.02;

    /// <summary>A repeat must be seen on this many keys, or it may be chance.</summary>
    private const int LeastEvidence = 12;

    /// <summary>
    /// Cents are rounded to this many decimals. The way through Hz leaves noise, and an octave should come back as
    /// exactly 1200 cents.
    /// </summary>
    private const int Decimals = 8;

    /// <param name="name">What to call the tuning.</param>
    /// <param name="keysHz">The table.</param>
    /// <param name="nearKey">The root is the mapped key nearest to this one.</param>
    public static LoadedTuning Infer(string name, double?[] keysHz, int nearKey = Pitch.MiddleC)
    {
        var mapped = Enumerable.Range(0, Pitch.KeyCount).Where(key => keysHz[key] is not null).ToArray();
        if (mapped.Length == 0)
            throw new InputException($"{name}: no key has a pitch");
        var root = mapped.MinBy(key => Math.Abs(key - nearKey));
        var cents = Array.ConvertAll(keysHz, hz => hz is null
            ? double.NaN
            : Pitch.RatioToCents(hz.Value) - Pitch.RatioToCents(keysHz[root]!.Value));
        double[]?[] readings = [RepeatingSteps(cents, root), RepeatingStepsOfExactKeys(cents, keysHz, root)];
        var steps = readings.OfType<double[]>().MinBy(reading => reading.Length) ?? FirstOctave(cents);
        var tuning = new Tuning(name, steps.Select(step => Math.Round(step, Decimals)));
        return new LoadedTuning(tuning, root, keysHz[root], keysHz);
    }

    /// <summary>
    /// SysEx clamps the keys outside this range, and a table in Hz has too few decimals for the lowest.
    /// </summary>
    private static bool IsExact(double? hz) => hz is > 8.18 and < 13_289;

    /// <summary>Having left keys out, this asks for a repeat that is seen several times over.</summary>
    private static double[]? RepeatingStepsOfExactKeys(double[] cents, double?[] keysHz, int root)
    {
        const int LeastRepeats = 3;
        double[] exact = [.. cents.Select((pitch, key) => IsExact(keysHz[key]) ? pitch : double.NaN)];
        var repeats = Enumerable.Range(1, keysHz.Count(IsExact) / LeastRepeats)
            .Any(keys => double.IsFinite(PeriodOver(keys, exact)));
        return repeats && IsExact(keysHz[root]) ? RepeatingSteps(exact, root) : null;
    }

    private static double[]? RepeatingSteps(double[] cents, int root)
    {
        // An equal tuning repeats at every key, but its players think in octaves, or else in twelfths.
        var (keys, period) = Enumerable.Range(1, Pitch.KeyCount - LeastEvidence)
            .Select(keys => (Keys: keys, Period: PeriodOver(keys, cents)))
            .Where(repeat => repeat.Period is > ToleranceCents and <= Tuning.MaxCents)
            .OrderByDescending(repeat => IsNear(repeat.Period, Pitch.OctaveCents))
            .ThenByDescending(repeat => IsNear(repeat.Period, Pitch.RatioToCents(3)))
            .FirstOrDefault();
        if (keys == 0)
            return null;
        var steps = Enumerable.Range(root + 1, keys - 1)
            .Select(key => key < cents.Length && !double.IsNaN(cents[key]) ? cents[key]
                : key >= keys ? cents[key - keys] + period : double.NaN);
        return [.. steps.Where(step => Math.Abs(step) <= Tuning.MaxCents), period];
    }

    /// <summary>The interval between all keys that lie so far apart, or NaN if it varies.</summary>
    private static double PeriodOver(int keys, double[] cents)
    {
        var intervals = cents.Skip(keys).Zip(cents, (high, low) => high - low).Where(double.IsFinite).ToArray();
        return intervals.Length >= LeastEvidence && IsNear(intervals.Max(), intervals.Min())
            ? intervals.Average()
            : double.NaN;
    }

    /// <summary>Where nothing repeats, as on a stretched piano: the pitches up to the one nearest the octave.</summary>
    private static double[] FirstOctave(double[] cents)
    {
        var above = cents.Where(pitch => pitch is > ToleranceCents and <= Tuning.MaxCents)
            .DistinctBy(pitch => Math.Round(pitch, 6)).Order().DefaultIfEmpty(Pitch.OctaveCents).ToArray();
        var period = above.MinBy(pitch => Math.Abs(pitch - Pitch.OctaveCents));
        return [.. above.Where(pitch => pitch <= period)];
    }

    private static bool IsNear(double cents, double other) => Math.Abs(cents - other) <= ToleranceCents;
}
