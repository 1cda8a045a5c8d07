namespace LiveScales.Engine.Settings;

/// <summary>These settings say how held notes are pulled toward a just chord.</summary>
/// <param name="Amount">The share of the way that they are pulled; 0 is off.</param>
/// <param name="PrimeLimit">The largest prime in the intervals that are aimed for.</param>
/// <param name="DriftCents">The furthest that a chord's root may lie from the tuning.</param>
internal readonly record struct AdaptiveSettings(double Amount, int PrimeLimit, double DriftCents);
