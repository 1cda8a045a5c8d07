using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Text;
using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Tunings;

/// <summary>The real pitches of a scale, in memory that is used again.</summary>
internal sealed class ScaleDegrees(int reservedSteps = Tuning.MaxSteps) : IPipeSerializable
{
    /// <summary>Pitches this close are the same. It covers 32-bit floats, and the rounding of a Scala file.</summary>
    private const double SameCents = 0.005;

    private double[] cents = new double[reservedSteps];
    private int[] steps = new int[reservedSteps];
    private bool[] areOnSteps = new bool[reservedSteps];
    private int count;
    private double periodCents;

    public int Count => count;

    public double PeriodCents { get => periodCents; set => periodCents = value; }

    public Span<double> Cents => cents.AsSpan(0, count);

    /// <summary>For each degree, the tuning's step that it is on or nearest to.</summary>
    public Span<int> Steps => steps.AsSpan(0, count);

    public void Clear(double newPeriodCents)
    {
        count = 0;
        periodCents = newPeriodCents;
    }

    public void Add(double pitchCents, int step, bool isOnStep = false) => Insert(count, pitchCents, step, isOnStep);

    public void Insert(int degree, double pitchCents, int step, bool isOnStep)
    {
        Reserve(count + 1);
        Shift(from: degree, to: degree + 1);
        cents[degree] = pitchCents;
        steps[degree] = step;
        areOnSteps[degree] = isOnStep;
    }

    public void RemoveAt(int degree) => Shift(from: degree + 1, to: degree);

    /// <summary>Tells whether a degree lies on its step. A morph moves the two, and does not part them.</summary>
    public bool IsOnItsStep(int degree) => areOnSteps[degree];

    public bool IsOn(int degree, int step) => areOnSteps[degree] && steps[degree] == step;

    /// <summary>Tells whether every degree lies on a step, and those steps go up from step 0.</summary>
    public bool LiesOnSteps()
    {
        for (var degree = 1; degree < count; degree++)
        {
            if (!areOnSteps[degree] || steps[degree] < steps[degree - 1])
                return false;
        }
        return IsOn(degree: 0, step: 0);
    }

    public double CentsAt(long degree)
    {
        var (periods, within) = Pitch.Split(degree, count);
        return periods * periodCents + cents[within];
    }

    /// <summary>
    /// Finds the mode that is one edge of the brightness graph away. Of the modes that are brighter on every degree,
    /// the one with the least sum can have no other between, so it is always at the end of an edge.
    /// </summary>
    /// <param name="direction">1 for brighter, -1 for darker.</param>
    /// <returns>How many degrees up that mode starts, or 0 if there is none.</returns>
    public int NextMode(int direction)
    {
        var best = 0;
        var leastRise = double.PositiveInfinity;
        for (var mode = 1; mode < count; mode++)
        {
            var rise = 0.0;
            for (var degree = 1; degree < count && rise < leastRise; degree++)
            {
                var change = direction * (CentsAt(mode + degree) - cents[mode] - (cents[degree] - cents[0]));
                if (change < -SameCents)
                    rise = double.PositiveInfinity;
                else if (change > SameCents)
                    rise += change;
            }
            if (rise > 0 && rise < leastRise - SameCents)
            {
                best = mode;
                leastRise = rise;
            }
        }
        return best;
    }

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref count);
        Reserve(count);
        fields.Value(ref periodCents);
        fields.Values(Cents);
        fields.Values(Steps);
        fields.Values(areOnSteps.AsSpan(0, count));
    }

    /// <summary>Moves a degree, and all those above it, to another place in the list.</summary>
    private void Shift(int from, int to)
    {
        var moved = count - from;
        Array.Copy(cents, from, cents, to, moved);
        Array.Copy(steps, from, steps, to, moved);
        Array.Copy(areOnSteps, from, areOnSteps, to, moved);
        count = to + moved;
    }

    private void Reserve(int degrees)
    {
        Growth.EnsureLength(ref cents, degrees);
        Growth.EnsureLength(ref steps, degrees);
        Growth.EnsureLength(ref areOnSteps, degrees);
    }
}
