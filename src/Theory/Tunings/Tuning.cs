using System.Collections.Immutable;

namespace LiveScales.Theory.Tunings;

/// <summary>Pitches that repeat at a period. Immutable.</summary>
public sealed class Tuning
{
    /// <summary>The most steps in one period.</summary>
    public const int MaxSteps = 4096;

    /// <summary>
    /// The largest pitch is far beyond hearing, and small enough that a pitch's ratio is still a finite number.
    /// </summary>
    internal const double MaxCents = 1_000_000;

    /// <summary>Makes a tuning. Pitches may be negative, repeated or out of order, and are kept as given.</summary>
    /// <param name="name">What to call it.</param>
    /// <param name="cents">As in a Scala file: degrees 1 to n, the period last.</param>
    /// <exception cref="InputException">There are no pitches or too many, or one is out of range.</exception>
    public Tuning(string name, IEnumerable<double> cents)
    {
        Name = name;
        Cents = [.. cents.Take(MaxSteps + 1)];
        if (Cents.Length is 0 or > MaxSteps)
            throw new InputException($"a tuning has 1 to {MaxSteps} steps, not {(Cents.IsEmpty ? "0" : "more")}");
        if (!Cents.All(pitch => Math.Abs(pitch) <= MaxCents))
            throw new InputException("a tuning's pitches must lie within a million cents of its root");
    }

    /// <summary>What the tuning is called.</summary>
    public string Name { get; }

    /// <summary>The pitches in cents, as in a Scala file: degrees 1 to n above the root, the period last.</summary>
    public ImmutableArray<double> Cents { get; }

    /// <summary>The number of steps in a period.</summary>
    public int Size => Cents.Length;

    /// <summary>The interval at which the pitches repeat. A few historical files make it zero or negative.</summary>
    public double PeriodCents => Cents[^1];

    /// <summary>What the tuning's file says about it, or nothing.</summary>
    internal string Description { get; init; } = "";

    /// <summary>
    /// For each pitch, the fraction that its file wrote, or null. It is empty if there was no such file.
    /// </summary>
    internal IReadOnlyList<string?> Fractions { get; init; } = [];

    /// <summary>Degrees 0 to n - 1, the way SuperCollider lists a tuning.</summary>
    internal IEnumerable<double> CentsFromUnison => Cents.SkipLast(1).Prepend(0);

    /// <summary>Divides a period into equal steps.</summary>
    /// <param name="steps">How many.</param>
    /// <param name="periodCents">The interval to divide.</param>
    /// <param name="name">What to call it; by default a name such as 19-EDO.</param>
    public static Tuning Equal(int steps, double periodCents = Pitch.OctaveCents, string? name = null) => new(
        name ?? (periodCents == Pitch.OctaveCents ? $"{steps}-EDO" : $"{steps} equal steps"),
        Enumerable.Range(1, Math.Max(steps, 0)).Select(step => periodCents * step / steps));

    /// <summary>The pitch of any degree, above or below the root, in cents.</summary>
    /// <param name="degree">0 is the root.</param>
    public double CentsAt(long degree)
    {
        var (periods, step) = Pitch.Split(degree, Size);
        return periods * PeriodCents + (step == 0 ? 0 : Cents[step - 1]);
    }

    /// <summary>The degree whose pitch is nearest, whatever the order of the steps.</summary>
    internal long DegreeNearest(double cents) => Enumerable.Range(0, Size)
        .Select(step => step + Size * PeriodsIn(cents - CentsAt(step)))
        .MinBy(degree => Math.Abs(CentsAt(degree) - cents));

    private long PeriodsIn(double cents) =>
        PeriodCents == 0 ? 0 : (long)Math.Clamp(Math.Round(cents / PeriodCents), -1e9, 1e9);
}
