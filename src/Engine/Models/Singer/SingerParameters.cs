using LiveScales.Engine.Parameters;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Engine.Models.Singer;

/// <summary>These note parameters belong to the singer, which also follows those of the formant voice.</summary>
internal static class SingerParameters
{
    /// <summary>In the engine its number is a slot of the <see cref="LyricTable"/>.</summary>
    public static readonly NoteParameter Lyric = new(0, 0, LyricTable.Slots - 1, "The syllable or word to sing.")
    { IsWhole = true, IsText = true };

    public static readonly NoteParameter Language = new(0, 0, LyricSounds.Languages - 1,
        "How lyrics are read: `en`, `la`, `it`, `es`, `solfege` or `sargam`. "
        + "In the last two, a note with no lyric names its degree.")
    { IsWhole = true, Choices = ChoiceKind.Languages };

    public static readonly NoteParameter Human = new(1, 0, 3,
        "Scales all that is unsteady in a singer. At 0 the pitch is exact.")
    { UsualMax = 2, Smoothing = Smoothing.Usual };

    public static readonly NoteParameter Effort = new(0.9, 0, 1,
        "How pressed and bright a singer is at full velocity. At 0 the voice is soft and airy.")
    { Smoothing = Smoothing.Usual };
}
