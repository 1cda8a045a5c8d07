namespace LiveScales.Protocol.Tunings;

/// <summary>The key that holds degree 0 of a tuning, and the frequency of that degree.</summary>
internal readonly record struct TuningRoot(int Key, double Hz);
