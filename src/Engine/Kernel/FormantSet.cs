using System.Runtime.CompilerServices;

namespace LiveScales.Engine.Kernel;

/// <summary>Five centre frequencies, five linear gains and five bandwidths.</summary>
[InlineArray(Length)]
internal struct FormantSet
{
    public const int Centres = 0;
    public const int Gains = Rows.Formants;
    public const int Bandwidths = 2 * Rows.Formants;
    public const int Length = 3 * Rows.Formants;

    private float first;

    public static FormantSet Blend(in FormantSet from, in FormantSet to, float position)
    {
        var blend = default(FormantSet);
        for (var i = 0; i < Length; i++)
            blend[i] = float.Lerp(from[i], to[i], position);
        return blend;
    }
}
