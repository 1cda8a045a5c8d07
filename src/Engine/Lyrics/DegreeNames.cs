using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;
using LiveScales.Theory.Phonetics;
using static LiveScales.Theory.Phonetics.Phoneme;

namespace LiveScales.Engine.Lyrics;

/// <summary>
/// These are the syllables of solfège and sargam, counted from the root. The degrees of a scale of seven notes have
/// the seven names in order, whatever their sizes. Any other note is named by the nearest twelfth of the period.
/// </summary>
internal sealed class DegreeNames
{
    /// <summary>A note that is nearer to a degree than this many octaves is on it.</summary>
    private const double Tolerance = 15.0 / 1200;

    private const int Twelfths = 12;

    private readonly int[] twelfthOfDegree = [0, 2, 4, 5, 7, 9, 11];

    private readonly LyricSounds[] byTwelfth =
    [
        Name([D, O], [S, A]),
        Name([D, I], [Tap, E]),
        Name([Tap, E], [Tap, E]),
        Name([M, E], [G, A]),
        Name([M, I], [G, A]),
        Name([F, A], [M, A]),
        Name([F, I], [M, A]),
        Name([S, O, L], [P, A]),
        Name([L, E], [D, H, A]),
        Name([L, A], [D, H, A]),
        Name([T, E], [N, I]),
        Name([T, I], [N, I]),
    ];

    /// <summary>Says whether a language's notes name their own degrees when they have no lyric.</summary>
    [AudioThread]
    public static bool AreSungIn(Language language) => language is Language.Solfege or Language.Sargam;

    /// <summary>Gives the name of a finite pitch, which is the base-2 logarithm of a frequency in Hz.</summary>
    [AudioThread]
    public ref readonly LyricSounds Of(double pitch, PitchMap map)
    {
        var degree = map.DegreeAtOrBelow(pitch + Tolerance);
        if (map.DegreeCount == twelfthOfDegree.Length && pitch - map.PitchOfDegree(degree) < Tolerance)
            return ref byTwelfth[twelfthOfDegree[Wrap(degree, map.DegreeCount)]];

        var twelfths = (long)Math.Round(Twelfths * (pitch - map.PitchOfDegree(0)) / map.Period);
        return ref byTwelfth[Wrap(twelfths, Twelfths)];
    }

    [AudioThread]
    private static int Wrap(long number, int count) => (int)((number % count + count) % count);

    private static LyricSounds Name(ReadOnlySpan<Phoneme> solfege, ReadOnlySpan<Phoneme> sargam) => new()
    {
        [Language.Solfege] = new Pronunciation(solfege),
        [Language.Sargam] = new Pronunciation(sargam),
    };
}
