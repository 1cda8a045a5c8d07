using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Singer.Speech;

/// <summary>
/// A consonant is known largely by where the formants of the next sound start from. That is part of the way from a
/// point that belongs to its place, the locus, toward that sound.
/// </summary>
[AudioThread]
internal static class Loci
{
    /// <summary>Gives the shape of the mouth as it closes or opens at a place, beside an open sound.</summary>
    public static MouthShape EdgeOf(Place place, in MouthShape open) => place switch
    {
        Place.Lips => MouthShape.Blend(new(250, 700, 2050), open, new(0.25f, 0.6f, 0.4f)),
        Place.Teeth => MouthShape.Blend(new(270, 1400, 2650), open, new(0.2f, 0.4f, 0.2f)),
        Place.Ridge => MouthShape.Blend(new(250, 1750, 2700), open, new(0.15f, 0.35f, 0.25f)),
        Place.Palate => MouthShape.Blend(new(260, 2000, 2750), open, new(0.15f, 0.25f, 0.15f)),
        Place.Velum => VelarEdgeOf(open),
        _ => open,
    };

    /// <summary>
    /// The tongue meets the palate further forward for a front vowel, where two formants pinch together.
    /// </summary>
    private static MouthShape VelarEdgeOf(in MouthShape open)
    {
        var second = Math.Min(1.35f * open.Second, 1750 + 0.27f * open.Second);
        var third = Math.Max(second + 400, float.Lerp(2150, open.Third, 0.2f));
        return new MouthShape(float.Lerp(240, open.First, 0.12f), second, third);
    }
}
