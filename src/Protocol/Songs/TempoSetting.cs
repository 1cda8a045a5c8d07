namespace LiveScales.Protocol.Songs;

/// <summary>The tempo and the metre, as a song or a saved state holds them.</summary>
/// <param name="BeatsPerSecond">The tempo.</param>
/// <param name="BeatsPerBar">The metre.</param>
internal readonly record struct TempoSetting(double BeatsPerSecond, double BeatsPerBar)
{
    public const double SecondsInAMinute = 60;
    public const double FewestBeatsPerBar = 0.25;
    public const double MostBeatsPerBar = 256;

    public static TempoSetting Starting => new(BeatsPerSecond: 1, BeatsPerBar: 4);

    /// <summary>The tempo in beats a minute, without the last digits that the conversion leaves.</summary>
    public double Bpm => Math.Round(BeatsPerSecond * SecondsInAMinute, 9);
}
