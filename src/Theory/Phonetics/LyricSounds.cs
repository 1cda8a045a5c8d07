using System.Runtime.CompilerServices;

namespace LiveScales.Theory.Phonetics;

/// <summary>
/// The sounds are one note's lyric as each language pronounces it. All are kept, so that a note's <c>language</c> can
/// be chosen when it starts, with no help from the worker. The default is empty in every language.
/// </summary>
internal struct LyricSounds
{
    public const int Languages = (int)Language.Sargam + 1;

    private Pronunciations pronunciations;

    /// <summary>Makes sounds that are the same in every language.</summary>
    public LyricSounds(ReadOnlySpan<Phoneme> phonemes)
    {
        for (var language = 0; language < Languages; language++)
            pronunciations[language] = new Pronunciation(phonemes);
    }

    public Pronunciation this[Language language]
    {
        readonly get => pronunciations[(int)language];
        set => pronunciations[(int)language] = value;
    }

    [InlineArray(Languages)]
    private struct Pronunciations
    {
        private Pronunciation first;
    }
}
