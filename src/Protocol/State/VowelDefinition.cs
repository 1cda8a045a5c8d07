using System.Runtime.CompilerServices;
using LiveScales.Engine.Models.Formant;

namespace LiveScales.Protocol.State;

/// <summary>
/// A vowel as its user gave it: five frequencies in Hz, five gains, and five bandwidths as shares of the frequencies.
/// </summary>
[InlineArray(FormantSet.Length)]
internal struct VowelDefinition
{
    public const int Formants = FormantSet.Length / 3;

    private double first;

    public readonly double CentreHz(int formant) => this[FormantSet.Centres + formant];

    public readonly double Gain(int formant) => this[FormantSet.Gains + formant];

    public readonly double RelativeBandwidth(int formant) => this[FormantSet.Bandwidths + formant];

    /// <summary>Gives the vowel as the engine takes it, with its bandwidths in Hz.</summary>
    public readonly FormantSet ToFormants()
    {
        var formants = default(FormantSet);
        for (var formant = 0; formant < Formants; formant++)
        {
            formants[FormantSet.Centres + formant] = (float)CentreHz(formant);
            formants[FormantSet.Gains + formant] = (float)Gain(formant);
            formants[FormantSet.Bandwidths + formant] = (float)(CentreHz(formant) * RelativeBandwidth(formant));
        }
        return formants;
    }
}
