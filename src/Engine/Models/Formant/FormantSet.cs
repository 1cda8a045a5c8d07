using System.Runtime.CompilerServices;

namespace LiveScales.Engine.Models.Formant;

/// <summary>Five centre frequencies, five linear gains and five bandwidths.</summary>
[InlineArray(Length)]
internal struct FormantSet
{
    public const int Formants = 5;
    public const int Centres = 0;
    public const int Gains = Formants;
    public const int Bandwidths = 2 * Formants;
    public const int Length = 3 * Formants;

    private float first;

    public static FormantSet Blend(in FormantSet from, in FormantSet to, float position)
    {
        var blend = default(FormantSet);
        for (var i = 0; i < Length; i++)
            blend[i] = float.Lerp(from[i], to[i], position);
        return blend;
    }
}
