using System.Runtime.CompilerServices;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Formant;

/// <summary>A set holds five centre frequencies in Hz, then five linear gains, then five bandwidths in Hz.</summary>
[AudioThread]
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
