using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Tunings;

/// <summary>Judges whether a tuning can play a scale of the catalogue. It makes no garbage.</summary>
internal static class ScaleRounding
{
    private const int TwelveTones = 12;

    /// <summary>
    /// A degree may move by this share of a step of the scale's own tuning. That lets 19-EDO play the major scale, and
    /// keeps a neutral third from becoming a major or a minor one.
    /// </summary>
    private const double ToleratedSteps = 1.0 / 3;

    /// <summary>Tells whether the scale is still itself on the tuning's steps.</summary>
    public static bool CanPlay(this TuningSteps tuning, NamedScale scale)
    {
        if (scale.TakesEveryStep)
            return true;

        var toleratedCents = ToleratedSteps * Pitch.OctaveCents / scale.PitchesPerOctave;
        if (Math.Abs(tuning.PeriodCents - Pitch.OctaveCents) > toleratedCents)
            return false;

        // Any twelve steps to the octave are a way to tune the twelve-tone scales, however uneven they are.
        var isTwelveTone = tuning.Size == TwelveTones && scale.PitchesPerOctave == TwelveTones;
        return isTwelveTone || LargestErrorCents(tuning, scale) <= toleratedCents;
    }

    /// <summary>Gives the furthest that a degree or the period lies from its pitch in the scale's own tuning.</summary>
    public static double LargestErrorCents(this TuningSteps tuning, NamedScale scale)
    {
        var own = scale.OwnTuning;
        var largest = Math.Abs(tuning.PeriodCents - own.PeriodCents);
        foreach (var ownStep in scale.Degrees)
        {
            var step = tuning.Size == own.Size ? ownStep : tuning.NearestStep(tuning.PeriodCents * ownStep / own.Size);
            largest = Math.Max(largest, Math.Abs(tuning.CentsAt(step) - own.CentsAt(ownStep)));
        }

        return largest;
    }
}
