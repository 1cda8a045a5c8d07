namespace LiveScales.Theory.ModalColour;

/// <summary>Checked real pitches, repeated upward at the octave. Degrees count from 0.</summary>
internal sealed class PeriodicScale(double[] pitches, double edo, string name = "set")
{
    /// <summary>The error that a few dozen operations leave in a double, as a share of its size.</summary>
    private const double RelativeNoise = 1e-14;

    public double[] Pitches { get; } = ColourChecks.Pitches(pitches, name);

    public double Edo { get; } = ColourChecks.Octave(edo);

    public int Size => Pitches.Length;

    /// <summary>A degree of the first two octaves.</summary>
    public double this[int degree] => degree < Size ? Pitches[degree] : Pitches[degree - Size] + Edo;

    /// <summary>Another scale of this size and octave.</summary>
    public PeriodicScale Companion(double[] other, string otherName)
    {
        ColourChecks.SameLength(other, otherName, Pitches, name);
        return new PeriodicScale(other, Edo, otherName);
    }

    public double Interval(int degree, int span) => this[degree + span] - this[degree];

    /// <summary>The interval of <paramref name="span"/> steps above each degree.</summary>
    public double[] Intervals(int span) => ByDegree(degree => Interval(degree, span));

    public double[] Mode(int degree) => ByDegree(span => Interval(degree, span));

    /// <summary>Where a degree lies when all steps are equal.</summary>
    public double Even(int degree) => degree * Edo / Size;

    /// <summary>For each interval of a span, its place among their distinct sizes; 0 is the smallest.</summary>
    public int[] SizeRanks(int span, Tolerance tolerance)
    {
        var sizes = Intervals(span);
        var degrees = ByDegree(degree => degree);
        var ranks = new int[Size];
        Array.Sort(sizes, degrees);
        // Equal intervals differ in their last bits, and so may fall either side of a rounding boundary.
        var noise = Math.Min(RelativeNoise * (Edo + Pitches.Max(Math.Abs)), tolerance.Tiny / 2);
        for (var i = 1; i < Size; i++)
        {
            var isNew = sizes[i] - sizes[i - 1] > noise && tolerance.Round(sizes[i]) != tolerance.Round(sizes[i - 1]);
            ranks[degrees[i]] = ranks[degrees[i - 1]] + (isNew ? 1 : 0);
        }
        return ranks;
    }

    public T[] ByDegree<T>(Func<int, T> valueAt)
    {
        var values = new T[Size];
        for (var degree = 0; degree < Size; degree++)
            values[degree] = valueAt(degree);
        return values;
    }

    public static double[] FromZero(double[] pitches) => Array.ConvertAll(pitches, pitch => pitch - pitches[0]);
}
