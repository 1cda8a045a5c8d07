using LiveScales.Theory.Tunings;

namespace LiveScales.Host.Tunings;

/// <summary>A scale's real pitches, in memory that is used again.</summary>
internal sealed class Degrees
{
    /// <summary>In cents. It covers pitches sent as 32-bit floats, or rounded as in a Scala file.</summary>
    private const double Tiny = 0.005;

    private readonly double[] cents = new double[Tuning.MaxSteps];
    private readonly int[] steps = new int[Tuning.MaxSteps];

    public int Count { get; private set; }

    public double PeriodCents { get; set; }

    public Span<double> Cents => cents.AsSpan(0, Count);

    /// <summary>For each degree, the tuning's step that it is on or nearest to.</summary>
    public Span<int> Steps => steps.AsSpan(0, Count);

    public void Clear(double periodCents)
    {
        Count = 0;
        PeriodCents = periodCents;
    }

    public void Add(double pitch, int step)
    {
        cents[Count] = pitch;
        steps[Count++] = step;
    }

    public double CentsAt(long degree)
    {
        var (periods, within) = Pitch.Split(degree, Count);
        return periods * PeriodCents + cents[within];
    }

    /// <summary>
    /// The mode one edge of the brightness graph away. Of the modes that are brighter on every degree, the one
    /// with the least sum can have no other between, so it is always at the end of an edge.
    /// </summary>
    /// <param name="direction">1 for brighter, -1 for darker.</param>
    /// <returns>How many degrees up that mode starts; 0 if there is none.</returns>
    public int NextMode(int direction)
    {
        var best = 0;
        var least = double.PositiveInfinity;
        for (var mode = 1; mode < Count; mode++)
        {
            var rise = 0.0;
            for (var degree = 1; degree < Count && rise < least; degree++)
            {
                var change = direction * (CentsAt(mode + degree) - cents[mode] - (cents[degree] - cents[0]));
                rise += change < -Tiny ? double.PositiveInfinity : change > Tiny ? change : 0;
            }
            if (rise > 0 && rise < least - Tiny)
            {
                best = mode;
                least = rise;
            }
        }
        return best;
    }
}
