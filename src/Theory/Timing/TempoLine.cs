namespace LiveScales.Theory.Timing;

/// <summary>
/// Converts between beats and seconds at one tempo. Every time is reckoned from where the tempo began, so no error adds
/// up.
/// </summary>
/// <param name="StartBeat">The beat at which the tempo begins.</param>
/// <param name="StartSeconds">The time of that beat.</param>
/// <param name="Tempo">Beats a second, as in SuperCollider.</param>
internal readonly record struct TempoLine(double StartBeat, double StartSeconds, double Tempo)
{
    public const double MinTempo = 0.01;
    public const double MaxTempo = 100;

    public double SecondsAt(double beat) => StartSeconds + (beat - StartBeat) / Tempo;

    public double BeatAt(double seconds) => Beats.Snap(StartBeat + (seconds - StartSeconds) * Tempo);
}
