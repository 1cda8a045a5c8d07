namespace LiveScales.Script.Recovery;

/// <summary>A kept clock has the tempo, in beats a second, and the metre that typed patterns were playing in.</summary>
internal sealed record KeptClock(double Tempo, double BeatsPerBar);
