using LiveScales.Engine.Dsp;

namespace LiveScales.Engine.Models.Formant;

/// <summary>These rows belong to the formant voice's lanes.</summary>
internal static class FormantRows
{
    public const int Ramps = 2;

    public const Row Breath = Row.FirstOfModel;

    /// <summary>This ramp is the share of <see cref="VowelDistance"/> that a glide has yet to cover.</summary>
    public const Row VowelMix = Breath + RampRows.Count;

    // The kernel works these out, once a tick at most.
    public const Row PhaseToEdge = VowelMix + RampRows.Count;
    public const Row PulseMean = PhaseToEdge + 1;
    public const Row NoiseGain = PulseMean + 1;
    public const Row Purity = NoiseGain + 1;
    public const Row Drive = Purity + 1;
    public const Row Feedback1 = Drive + (int)ResonatorRows.Feedback1;
    public const Row Feedback2 = Drive + (int)ResonatorRows.Feedback2;

    // The sample loops carry these from one sample to the next.
    public const Row Previous = Drive + (int)ResonatorRows.Previous;
    public const Row BeforePrevious = Previous + FormantSet.Formants;
    public const Row Noise = BeforePrevious + FormantSet.Formants;

    /// <summary>These rows are laid out by <see cref="LimiterRows"/>.</summary>
    public const Row Limiter = Noise + 1;

    public const Row NoiseForFullBreath = Limiter + LimiterRows.Count;

    /// <summary>This row is 1 in a lane that has a voice, and keeps the resonators of the others undriven.</summary>
    public const Row IsInUse = NoiseForFullBreath + 1;

    /// <summary>These rows hold the vowel being approached, laid out as a <see cref="FormantSet"/>.</summary>
    public const Row Vowel = IsInUse + 1;

    /// <summary>These rows hold the vowel being left, less the one being approached.</summary>
    public const Row VowelDistance = Vowel + FormantSet.Length;

    /// <summary>This row is 1 in a lane that has sung a vowel of the user's own, and 0 in the others.</summary>
    public const Row HasOwnVowel = VowelDistance + FormantSet.Length;

    // These are kept from the last plan, to know a leap when it comes.
    public const Row PlannedTarget = HasOwnVowel + 1;
    public const Row PlannedPitch = PlannedTarget + 1;
    public const Row PlannedFirstCentre = PlannedPitch + 1;
    public const Row PlannedPeak = PlannedFirstCentre + 1;
    public const Row PeakBeforeLeap = PlannedPeak + 1;

    public const Row End = PeakBeforeLeap + 1;
}
