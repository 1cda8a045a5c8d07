using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Singer.Speech;

/// <summary>A mouth shape gives the three formants by which a phoneme is known, in Hz, for a man's throat.</summary>
[AudioThread]
internal readonly record struct MouthShape(float First, float Second, float Third)
{
    public static MouthShape Blend(in MouthShape from, in MouthShape to, in MouthShape shares) => new(
        float.Lerp(from.First, to.First, shares.First),
        float.Lerp(from.Second, to.Second, shares.Second),
        float.Lerp(from.Third, to.Third, shares.Third));
}
