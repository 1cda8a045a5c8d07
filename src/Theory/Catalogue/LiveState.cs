namespace LiveScales.Theory.Catalogue;

/// <summary>A snapshot of what a running server is playing in.</summary>
/// <param name="Name">What the tuning is called, for display.</param>
/// <param name="TuningCents">As in a Scala file: degrees 1 to n, the period last.</param>
/// <param name="ScaleSteps">For each scale degree, the tuning's step that is nearest.</param>
/// <param name="ScaleCents">The scale's real pitches above the root.</param>
/// <param name="RootKey">The key that holds degree 0.</param>
/// <param name="RootHz">The frequency of degree 0.</param>
/// <param name="KeysHz">The 128 keys; null where a key is unmapped.</param>
internal sealed record LiveState(
    string Name, double[] TuningCents, int[] ScaleSteps, double[] ScaleCents, int RootKey, double RootHz,
    double?[] KeysHz)
{
    /// <summary>This repeats the constant of the tunings, which are a higher layer.</summary>
    public const double OctaveCents = 1200;

    /// <summary>What the tuning's file says about it, or nothing.</summary>
    public string Description { get; init; } = "";

    public int Size => TuningCents.Length;

    public double PeriodCents => TuningCents[^1];

    public bool RepeatsAtOctave => Math.Abs(PeriodCents - OctaveCents) < 1e-6;

    public double StepsPerOctave => RepeatsAtOctave ? Size : Size * OctaveCents / PeriodCents;

    public double[] PitchesIn(double edo) => [.. ScaleCents.Select(cents => cents * edo / PeriodCents)];

    public double[] StepsIn(double edo) =>
        edo == Size ? [.. ScaleSteps.Select(step => (double)step)] : [.. PitchesIn(edo).Select(p => Math.Round(p))];
}
