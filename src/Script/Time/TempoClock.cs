namespace LiveScales.Script.Time;

/// <summary>
/// Converts between beats and seconds. Every time is reckoned from the last tempo change, so no error adds up.
/// </summary>
internal sealed class TempoClock(double startSeconds)
{
    public const double MinTempo = 0.01;
    public const double MaxTempo = 100;

    private double anchorBeat;
    private double anchorSeconds = startSeconds;

    /// <summary>Gets the tempo in beats a second, as in SuperCollider.</summary>
    public double Tempo { get; private set; } = 1;

    /// <summary>Gets the tempo that a script last asked for, which may still be waiting for its beat.</summary>
    public double AskedTempo { get; set; } = 1;

    public double BeatsPerBar { get; private set; } = 4;

    /// <summary>Gets the metre that a script last asked for, which may still be waiting for its bar.</summary>
    public double AskedBeatsPerBar { get; set; } = 4;

    /// <summary>Gets the beat that bars are counted from. After a change of metre it may still lie ahead.</summary>
    public double FirstBarBeat { get; set; }

    /// <summary>
    /// Three thirds must make exactly one beat, or a note would fall just before a bar line and be played by both the
    /// old pattern and the new. The grid holds 64ths, triplets of triplets, septuplets and hundredths.
    /// </summary>
    public static double Snap(double beat)
    {
        const double Grid = 64 * 9 * 7 * 25;
        var nearest = Math.Round(beat * Grid) / Grid;
        return Math.Abs(nearest - beat) < 1e-9 ? nearest : beat;
    }

    public double SecondsAt(double beat) => anchorSeconds + (beat - anchorBeat) / Tempo;

    public double BeatAt(double seconds) => Snap(anchorBeat + (seconds - anchorSeconds) * Tempo);

    /// <summary>
    /// Finds the first multiple of <paramref name="quant"/> beats that is not before <paramref name="beat"/>.
    /// </summary>
    public double OnGrid(double beat, double quant) =>
        quant <= 0 ? beat : Snap(FirstBarBeat + Math.Ceiling(Snap((beat - FirstBarBeat) / quant)) * quant);

    public void Anchor(double beat, double seconds)
    {
        anchorBeat = beat;
        anchorSeconds = seconds;
    }

    public void SetTempo(double beat, double tempo)
    {
        Anchor(beat, SecondsAt(beat));
        Tempo = tempo;
        AskedTempo = tempo;
    }

    public void SetMetre(double barBeat, double beatsPerBar)
    {
        if (beatsPerBar != BeatsPerBar)
        {
            FirstBarBeat = barBeat;
            BeatsPerBar = beatsPerBar;
        }
    }
}
