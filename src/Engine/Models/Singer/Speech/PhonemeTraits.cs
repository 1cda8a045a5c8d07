using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Singer.Speech;

/// <summary>The traits of a phoneme say how it is made.</summary>
/// <param name="Manner">How the mouth makes it.</param>
/// <param name="HoldSeconds">How long the mouth stays closed or narrow, when there is time.</param>
/// <param name="LeaveSeconds">How long the formants take from it to the next sound.</param>
[AudioThread]
internal readonly record struct PhonemeTraits(Manner Manner, float HoldSeconds, float LeaveSeconds)
{
    public Place Place { get; init; }

    /// <summary>The voice has this level while the phoneme is held, where a vowel has 1.</summary>
    public float Voicing { get; init; }

    /// <summary>A vowel or an approximant has this shape. Any other consonant takes its shape from its place.</summary>
    public MouthShape Shape { get; init; }

    /// <summary>An approximant that closes a syllable has this more open shape.</summary>
    public MouthShape ClosingShape { get; init; }

    /// <summary>A stop or an affricate makes its noise for this long as it opens.</summary>
    public float BurstSeconds { get; init; }

    public NoiseBand LowNoise { get; init; }

    public NoiseBand HighNoise { get; init; }

    /// <summary>Says whether the voice sounds through an open mouth.</summary>
    public bool IsOpen => Manner is Manner.Vowel or Manner.Approximant;

    public bool IsVoiced => Voicing > 0;
}
