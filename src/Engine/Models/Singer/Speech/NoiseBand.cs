using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Singer.Speech;

/// <summary>A noise band is one resonance of a hiss or a burst.</summary>
/// <param name="CentreHz">Its frequency for a man's mouth.</param>
/// <param name="WidthHz">Its bandwidth.</param>
/// <param name="Decibels">Its power against that of the note's vowel.</param>
[AudioThread]
internal readonly record struct NoiseBand(float CentreHz, float WidthHz, float Decibels)
{
    public float Level => CentreHz == 0 ? 0 : float.Exp10(Decibels / 20);
}
