using LiveScales.Theory.Phonetics;

namespace LiveScales.Theory.Lyrics;

/// <summary>A spelt sound is a phoneme of a word, with the syllable in which its letters are written.</summary>
/// <param name="Phoneme">The sound.</param>
/// <param name="Syllable">The syllable, counted from 0.</param>
/// <param name="EndsDiphthong">Whether it is the glide of the vowel before it, from which it cannot be parted.</param>
internal readonly record struct SpeltSound(Phoneme Phoneme, int Syllable, bool EndsDiphthong = false)
{
    public bool IsVowel => Pronunciation.IsVowel(Phoneme);
}
