namespace LiveScales.Engine.Settings;

/// <summary>These settings say how far the pitch wheel bends.</summary>
/// <param name="Range">A full bend, in semitones or in degrees of the scale.</param>
/// <param name="IsAlongScale">Whether the range is in degrees.</param>
internal readonly record struct BendSettings(double Range, bool IsAlongScale);
