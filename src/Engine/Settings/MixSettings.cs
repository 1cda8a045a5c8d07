using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Settings;

/// <summary>These settings are one part's strip of the mixer.</summary>
/// <param name="Level">A linear gain on the part and on what it sends.</param>
/// <param name="Pan">From -1 to 1. It draws the part's notes toward a side, and at the end puts them all there.</param>
/// <param name="IsMuted">Whether the part is silenced.</param>
/// <param name="IsSoloed">While any part is soloed, those that are not are silenced.</param>
/// <param name="Reverb">What is added to each note's own send to the reverb.</param>
/// <param name="Delay">What is added to each note's own send to the delay.</param>
/// <param name="FirstChannel">The left channel of the part's pair of outputs, counted from 0.</param>
[AudioThread]
internal readonly record struct MixSettings(
    double Level,
    double Pan = 0,
    bool IsMuted = false,
    bool IsSoloed = false,
    double Reverb = 0,
    double Delay = 0,
    int FirstChannel = 0)
{
    /// <summary>Gives the place of a note that has a pan of its own.</summary>
    public double PlaceOf(double notePan) => Pan + (1 - Math.Abs(Pan)) * notePan;
}
