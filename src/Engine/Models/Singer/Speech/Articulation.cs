using LiveScales.Engine.Models.Formant;

namespace LiveScales.Engine.Models.Singer.Speech;

/// <summary>An articulation is where the mouth and the breath go during one stage of a phoneme.</summary>
internal struct Articulation
{
    public FormantSet Formants;

    /// <summary>The formants take this long to arrive.</summary>
    public float FormantSeconds;

    /// <summary>
    /// At 1 the formants start fast, as when the mouth opens. At -1 they end fast, and at 0 they are even.
    /// </summary>
    public float FormantCurve;

    /// <summary>The voice has this level, where a vowel has 1.</summary>
    public float Voicing;

    /// <summary>Breath through the formants has this level.</summary>
    public float Aspiration;

    public NoiseBand LowNoise;
    public NoiseBand HighNoise;

    /// <summary>The voice, the breath and the noise take this long to reach their levels.</summary>
    public float SourceSeconds;

    /// <summary>If true, the noise starts above its level at once, and falls through it.</summary>
    public bool IsBurst;
}
