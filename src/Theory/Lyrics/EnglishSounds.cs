using LiveScales.Theory.Lyrics.Dictionary;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Theory.Lyrics;

/// <summary>Turns the sounds of the dictionary into the phonemes that a singer sings.</summary>
internal static class EnglishSounds
{
    /// <summary>Converts the sounds of a word, each given with the syllable in which it is written.</summary>
    public static List<SpeltSound> Convert(List<(Arpabet Sound, int Syllable)> word, int syllables)
    {
        var sounds = new List<SpeltSound>();
        foreach (var (index, (sound, syllable)) in word.Index())
        {
            var isBeforeVowel = index + 1 < word.Count && word[index + 1].Sound.IsVowel();
            var (first, second) = PhonemesOf(sound);

            // The r of "around" begins the next syllable.
            if (sound is Arpabet.ER or Arpabet.AXR && isBeforeVowel)
            {
                sounds.Add(new SpeltSound(sound == Arpabet.ER ? Phoneme.Nurse : Phoneme.Schwa, syllable));
                sounds.Add(new SpeltSound(Phoneme.R, syllable));
                continue;
            }

            sounds.Add(new SpeltSound(first, syllable));
            if (second is { } glide)
                sounds.Add(new SpeltSound(glide, syllable, EndsDiphthong: true));
        }

        SyllableDivider.Divide(sounds, syllables, Language.En);
        CloseDiphthongsWithR(sounds);
        Aspirate(sounds);
        return sounds;
    }

    private static (Phoneme First, Phoneme? Glide) PhonemesOf(Arpabet sound) => sound switch
    {
        Arpabet.AA => (Phoneme.Palm, null),
        Arpabet.AE => (Phoneme.Trap, null),
        Arpabet.AH => (Phoneme.Strut, null),
        Arpabet.AO => (Phoneme.Thought, null),
        Arpabet.AW => (Phoneme.Price, Phoneme.W),
        Arpabet.AX => (Phoneme.Schwa, null),
        Arpabet.AY => (Phoneme.Price, Phoneme.Y),
        Arpabet.EH => (Phoneme.Dress, null),
        Arpabet.ER or Arpabet.AXR => (Phoneme.Nurse, null),
        Arpabet.EY => (Phoneme.Face, Phoneme.Y),
        Arpabet.IH => (Phoneme.Kit, null),
        Arpabet.IY => (Phoneme.Fleece, null),
        Arpabet.OW => (Phoneme.Goat, Phoneme.W),
        Arpabet.OY => (Phoneme.Thought, Phoneme.Y),
        Arpabet.UH => (Phoneme.Foot, null),
        Arpabet.UW => (Phoneme.Goose, null),
        Arpabet.HH => (Phoneme.H, null),

        // Every other consonant has the same name in both.
        _ => (Enum.Parse<Phoneme>(sound.ToString(), ignoreCase: true), null),
    };

    /// <summary>On one note, "fire" and "flower" hold their first vowel, and the r only closes it.</summary>
    private static void CloseDiphthongsWithR(List<SpeltSound> sounds)
    {
        for (var index = 2; index < sounds.Count; index++)
        {
            var vowel = sounds[index - 2];
            var isAfterPrice = vowel.Phoneme == Phoneme.Price && vowel.Syllable == sounds[index].Syllable;
            if (isAfterPrice && sounds[index].Phoneme == Phoneme.Nurse)
                sounds[index] = sounds[index] with { Phoneme = Phoneme.R };
        }
    }

    private static void Aspirate(List<SpeltSound> sounds)
    {
        for (var index = sounds.Count - 1; index >= 0; index--)
        {
            var stop = sounds[index];
            if (stop.Phoneme is not (Phoneme.P or Phoneme.T or Phoneme.K))
                continue;

            var vowel = sounds.FindIndex(index, sound => sound.IsVowel);
            var beginsSyllable = vowel >= 0
                && sounds[vowel].Syllable == stop.Syllable
                && SyllableDivider.CanBeginSyllable(sounds, index, vowel, Language.En);
            if (beginsSyllable && (index == 0 || sounds[index - 1].Phoneme != Phoneme.S))
                sounds.Insert(index + 1, stop with { Phoneme = Phoneme.Aspiration });
        }
    }
}
