using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Formant;

/// <summary>These note parameters belong to the formant voice.</summary>
internal static class FormantParameters
{
    private static readonly Smoothing ByVowelGlide = new(Smoothing.ClickFreeSeconds, SetBy: nameof(VowelGlide));

    public static readonly NoteParameter Vowel = new(0, 0, VowelTable.Presets - 1,
        "A name from `sopranoA` to `bassU`, or its number. A fraction blends two.")
    { Choices = ChoiceKind.Vowels, Smoothing = ByVowelGlide };

    public static readonly NoteParameter VowelShift = new(0, -100, 100,
        "Moves so many places round a, e, i, o, u within the register.")
    { Smoothing = ByVowelGlide };

    public static readonly NoteParameter RegisterShift = new(0, -4, 4, "Moves so many registers toward the bass.")
    { Smoothing = ByVowelGlide };

    public static readonly NoteParameter VowelGlide = new(0.08, 0, CommonParameters.LongestSeconds,
        "Seconds for a sounding note to reach a new vowel.")
    { UsualMax = 1, Unit = ParameterUnit.Seconds };

    public static readonly NoteParameter Breath = new(0, 0, 1,
        "Noise through the formants. At 1 it is as loud as the tone.")
    { Unit = ParameterUnit.Gain, Smoothing = Smoothing.Usual };

    /// <summary>Says whether a parameter is one of those that together choose the vowel.</summary>
    [AudioThread]
    public static bool ChoosesVowel(NoteParameter parameter) =>
        parameter == Vowel || parameter == VowelShift || parameter == RegisterShift;
}
