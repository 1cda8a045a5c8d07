using LiveScales.Engine.Dsp;
using LiveScales.Engine.Models.Formant;

namespace LiveScales.Engine.Models.Singer;

/// <summary>These rows belong to the singer's lanes.</summary>
internal static class SingerRows
{
    public const int Ramps = 10;

    /// <summary>A hiss or a burst has this many resonances.</summary>
    public const int NoiseBands = 2;

    /// <summary>This ramp is the share of its time that the glide of the formants has yet to run.</summary>
    public const Row GlideLeft = Row.FirstOfModel;
    public const Row Voicing = GlideLeft + RampRows.Count;
    public const Row Aspiration = Voicing + RampRows.Count;

    /// <summary>Each noise band has a ramp for its level.</summary>
    public const Row BandLevel = Aspiration + RampRows.Count;
    public const Row Effort = BandLevel + NoiseBands * RampRows.Count;
    public const Row Human = Effort + RampRows.Count;
    public const Row Breath = Human + RampRows.Count;

    /// <summary>This ramp rises through 0 when the vibrato begins, and is 1 when it is full.</summary>
    public const Row VibratoGrowth = Breath + RampRows.Count;

    /// <summary>This ramp falls through 1 when a leap arrives, and is 0 when its overshoot has settled.</summary>
    public const Row OvershootLeft = VibratoGrowth + RampRows.Count;

    // The model sets these.
    public const Row OvershootOctaves = OvershootLeft + RampRows.Count;
    public const Row GlideCurve = OvershootOctaves + 1;

    /// <summary>This odd integer tells the singer's unsteadiness from that of others.</summary>
    public const Row Seed = GlideCurve + 1;

    /// <summary>This row is 1 in a lane that has a voice, and keeps the resonators of the others undriven.</summary>
    public const Row IsInUse = Seed + 1;
    public const Row BandFeedback1 = IsInUse + 1;
    public const Row BandFeedback2 = BandFeedback1 + NoiseBands;

    /// <summary>This drive gives a band the power of a vowel.</summary>
    public const Row BandFullDrive = BandFeedback2 + NoiseBands;

    // The kernel works these out, once in two ticks.
    public const Row BandDrive = BandFullDrive + NoiseBands;

    /// <summary>The folds are open for the inverse of this share of a period.</summary>
    public const Row PerOpenShare = BandDrive + NoiseBands;
    public const Row PhaseToEdge = PerOpenShare + 1;

    /// <summary>The low-pass filter that softens the closing of the folds moves this far in a sample.</summary>
    public const Row ReturnRate = PhaseToEdge + 1;
    public const Row PulseGain = ReturnRate + 1;
    public const Row BreathGain = PulseGain + 1;

    /// <summary>Noise is this much louder while the folds are open.</summary>
    public const Row NoisePulsing = BreathGain + 1;
    public const Row BreathForFullLevel = NoisePulsing + 1;

    /// <summary>One broad resonance stands for all the formants above the fifth.</summary>
    public const Row TrebleDrive = BreathForFullLevel + 1;
    public const Row Purity = TrebleDrive + 1;

    // The sample loops carry these from one sample to the next.
    public const Row Noise = Purity + 1;
    public const Row LastNoise = Noise + 1;
    public const Row Pulse = LastNoise + 1;
    public const Row TreblePrevious = Pulse + 1;
    public const Row TrebleBeforePrevious = TreblePrevious + 1;
    public const Row BandPrevious = TrebleBeforePrevious + 1;
    public const Row BandBeforePrevious = BandPrevious + NoiseBands;

    /// <summary>The five resonators have the <see cref="ResonatorRows"/> from here on.</summary>
    public const Row Drive = BandBeforePrevious + NoiseBands;
    public const Row Feedback1 = Drive + (int)ResonatorRows.Feedback1;
    public const Row Feedback2 = Drive + (int)ResonatorRows.Feedback2;
    public const Row Previous = Drive + (int)ResonatorRows.Previous;

    /// <summary>These rows hold the formants being approached, laid out as a <see cref="FormantSet"/>.</summary>
    public const Row Formants = Previous + 2 * FormantSet.Formants;

    /// <summary>These rows hold the formants being left, less those being approached.</summary>
    public const Row FormantDistance = Formants + FormantSet.Length;

    /// <summary>This row is 1 in a lane that has sung a vowel of the user's own, and 0 in the others.</summary>
    public const Row HasOwnVowel = FormantDistance + FormantSet.Length;

    /// <summary>These rows are laid out by <see cref="LimiterRows"/>.</summary>
    public const Row Limiter = HasOwnVowel + 1;
    public const Row End = Limiter + LimiterRows.Count;
}
