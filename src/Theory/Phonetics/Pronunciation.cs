using System.Runtime.CompilerServices;

namespace LiveScales.Theory.Phonetics;

/// <summary>
/// A pronunciation is what one note sings: a syllable, or a word of several. It is plain data of a fixed size, so that
/// the host and the audio thread can copy it without garbage. The default is empty, and is sung on the note's vowel.
/// </summary>
internal readonly struct Pronunciation
{
    public const int MostPhonemes = 31;

    private readonly Phonemes phonemes;
    private readonly byte length;

    /// <param name="sounds">The phonemes in order. Any beyond <see cref="MostPhonemes"/> are left out.</param>
    public Pronunciation(ReadOnlySpan<Phoneme> sounds)
    {
        length = (byte)Math.Min(sounds.Length, MostPhonemes);
        for (var index = 0; index < length; index++)
            phonemes[index] = sounds[index];
    }

    public int Length => length;

    public Phoneme this[int index] => phonemes[index];

    public static bool IsVowel(Phoneme phoneme) => phoneme <= Phoneme.Schwa;

    /// <returns>The number of phonemes.</returns>
    public int CopyTo(Span<Phoneme> destination)
    {
        for (var index = 0; index < length; index++)
            destination[index] = phonemes[index];
        return length;
    }

    public bool IsSameAs(in Pronunciation other)
    {
        for (var index = 0; index < length; index++)
        {
            if (this[index] != other[index])
                return false;
        }
        return length == other.length;
    }

    [InlineArray(MostPhonemes)]
    private struct Phonemes
    {
        private Phoneme first;
    }
}
