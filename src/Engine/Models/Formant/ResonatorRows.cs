using LiveScales.Engine.Dsp;

namespace LiveScales.Engine.Models.Formant;

/// <summary>
/// These are the rows of a <see cref="ResonatorBank{T}"/>, counted from its first. Each has one to a formant.
/// </summary>
internal static class ResonatorRows
{
    public const Row Drive = 0;
    public const Row Feedback1 = Drive + FormantSet.Formants;
    public const Row Feedback2 = Feedback1 + FormantSet.Formants;
    public const Row Previous = Feedback2 + FormantSet.Formants;
    public const Row BeforePrevious = Previous + FormantSet.Formants;
}
