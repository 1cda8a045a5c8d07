using LiveScales.Theory.Phonetics;
using static LiveScales.Theory.Phonetics.Phoneme;

namespace LiveScales.Theory.Lyrics;

/// <summary>
/// The divider shares a word's sounds among its written syllables. A singer holds the vowel and carries a consonant
/// over to the next note, so "ev-er" is sung as "e-ver", wherever the hyphen is.
/// </summary>
internal static class SyllableDivider
{
    /// <summary>Moves each sound to the syllable in which it is sung.</summary>
    public static void Divide(List<SpeltSound> sounds, int syllables, Language language)
    {
        var vowels = Enumerable.Range(0, sounds.Count).Where(index => sounds[index].IsVowel).ToList();
        if (vowels.Count == 0)
            return;

        if (vowels.Count == syllables)
        {
            foreach (var (syllable, vowel) in vowels.Index())
                MoveTo(sounds, vowel, syllable);
        }

        for (var index = 0; index < vowels[0]; index++)
            MoveTo(sounds, index, Math.Min(sounds[index].Syllable, sounds[vowels[0]].Syllable));
        foreach (var (vowel, nextVowel) in vowels.Zip(vowels.Skip(1)))
            DivideBetween(sounds, vowel, nextVowel, language);

        var lastSyllable = sounds[vowels[^1]].Syllable;
        for (var index = vowels[^1] + 1; index < sounds.Count; index++)
        {
            var written = sounds[index].EndsDiphthong ? lastSyllable : sounds[index].Syllable;
            MoveTo(sounds, index, Math.Max(written, lastSyllable));
        }
    }

    /// <summary>Says whether a syllable can begin with the consonants from one place up to a vowel.</summary>
    public static bool CanBeginSyllable(List<SpeltSound> sounds, int first, int vowel, Language language)
    {
        if (first == vowel || sounds[first].EndsDiphthong)
            return false;

        var onset = sounds[first..vowel].ConvertAll(sound => sound.Phoneme).ToArray().AsSpan();
        if (onset is [S, P or T or K or M or N or F, ..] && language != Language.Es)
            onset = onset[1..];
        if (onset is [_, .., W or Y])
            onset = onset[..^1];
        return onset switch
        {
            [not Ng] => true,
            [P or B or T or D or K or G or F or Th or Sh, R or Tap] => true,
            [P or B or K or G or F or S, L] => true,
            [T, S] or [D, Z] => language != Language.En,
            _ => false,
        };
    }

    private static void MoveTo(List<SpeltSound> sounds, int index, int syllable) =>
        sounds[index] = sounds[index] with { Syllable = syllable };

    /// <summary>The written division stands if it leaves the later vowel consonants that can begin it.</summary>
    private static void DivideBetween(List<SpeltSound> sounds, int vowel, int nextVowel, Language language)
    {
        var syllable = sounds[vowel].Syllable;
        var nextSyllable = sounds[nextVowel].Syllable;
        var consonants = Enumerable.Range(vowel + 1, nextVowel - vowel - 1).ToList();
        if (nextSyllable > syllable + 1)
        {
            foreach (var index in consonants)
                MoveTo(sounds, index, Math.Clamp(sounds[index].Syllable, syllable, nextSyllable));
            return;
        }

        var written = consonants.FirstOrDefault(index => sounds[index].Syllable >= nextSyllable, nextVowel);
        var onset = consonants.Prepend(written)
            .FirstOrDefault(index => CanBeginSyllable(sounds, index, nextVowel, language), nextVowel);
        foreach (var index in consonants)
            MoveTo(sounds, index, index < onset ? syllable : nextSyllable);
    }
}
