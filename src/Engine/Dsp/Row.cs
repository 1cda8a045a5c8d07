using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Dsp;

/// <summary>
/// The numbers that describe a voice to the kernel. A group of voices stores each as one vector, side by side.
/// Frequencies are in cycles a sample, and a phase is an integer whose whole range is one cycle.
/// </summary>
internal enum Row
{
    // What the sample loops carry from one sample to the next.
    Phase,
    Noise,

    /// <summary>For each bus, the rows named in <see cref="Gain"/>.</summary>
    Gains,
    Previous = Gains + Bus.Count * Gain.Rows,
    BeforePrevious = Previous + Rows.Formants,

    // What the planner works out for the sample loops, once a tick at most.
    Step = BeforePrevious + Rows.Formants,
    PhaseToEdge,
    PulseMean,
    NoiseGain,
    NoiseForFullBreath,
    SineGain,
    SawGain,
    FormantGain,
    Audibility,
    Drive,
    Feedback1 = Drive + Rows.Formants,
    Feedback2 = Feedback1 + Rows.Formants,

    // What a voice sets, through its Lane.
    ExactStep = Feedback2 + Rows.Formants,
    Cycles,
    IsSine,
    IsSaw,
    IsFormant,
    IsLoop,
    VibratoStep,
    VibratoPhase,

    /// <summary>The vowel being approached, laid out as a <see cref="FormantSet"/>.</summary>
    Vowel,

    /// <summary>The vowel being left, less the one being approached.</summary>
    VowelDistance = Vowel + FormantSet.Length,

    // Ramps. Each is three rows: its target, its slope a frame, and the frame at which it arrives.
    Envelope = VowelDistance + FormantSet.Length,
    LeftLevel = Envelope + Rows.PerRamp,
    RightLevel = LeftLevel + Rows.PerRamp,
    ReverbLevel = RightLevel + Rows.PerRamp,
    DelayLevel = ReverbLevel + Rows.PerRamp,
    Breath = DelayLevel + Rows.PerRamp,

    /// <summary>This ramp and the later ones move the pitch or the vowel.</summary>
    VibratoOctaves = Breath + Rows.PerRamp,

    /// <summary>This ramp and the later ones move the formants' coefficients.</summary>
    GlideOctaves = VibratoOctaves + Rows.PerRamp,
    BendOctaves = GlideOctaves + Rows.PerRamp,
    EnvelopeOctaves = BendOctaves + Rows.PerRamp,
    VowelMix = EnvelopeOctaves + Rows.PerRamp,

    Count = VowelMix + Rows.PerRamp,
}

internal static class Rows
{
    public const int Formants = 5;
    public const int PerRamp = 3;

    public static Row GainsOf(int bus) => Row.Gains + bus * Gain.Rows;

    /// <summary>For any bus but the dry one.</summary>
    public static Row LevelOf(int bus) => Row.ReverbLevel + (bus - Bus.Reverb) * PerRamp;
}

/// <summary>The rows of one bus's gains. Each is the left channel's, with the right's after it.</summary>
internal static class Gain
{
    public const int Now = 0;
    public const int Slope = 2;

    /// <summary>Where it will be at the end of the tick.</summary>
    public const int Planned = 4;

    public const int Rows = 6;
}
