using LiveScales.Engine.Parameters;

namespace LiveScales.Engine.Models.Singer;

/// <summary>These note parameters belong to the singer, which also follows those of the formant voice.</summary>
internal static class SingerParameters
{
    public static readonly NoteParameter Lyric = new(0, 0, LyricTable.Slots - 1, "The syllable or word to sing.")
    { IsWhole = true };

    public static readonly NoteParameter Human = new(1, 0, 3,
        "Scales all that is unsteady in a singer. At 0 the pitch is exact.")
    { UsualMax = 2, Smoothing = Smoothing.Usual };

    public static readonly NoteParameter Effort = new(0.9, 0, 1,
        "How pressed and bright a singer is at full velocity. At 0 the voice is soft and airy.")
    { Smoothing = Smoothing.Usual };
}
