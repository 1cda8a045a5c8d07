using System.Diagnostics.CodeAnalysis;
using LiveScales.Engine.Threading;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Engine.Models.Singer.Speech;

/// <summary>
/// The diction is one singer's progress through a pronunciation. It fits the opening consonants into the time before
/// the beat, holds the last vowel, and sings what is left at the release.
/// </summary>
[AudioThread]
internal struct Diction
{
    /// <summary>The consonants of a note that was not known ahead take no longer than this.</summary>
    private const float LongestLiveSeconds = 0.07f;

    /// <summary>Consonants are sung at this share of their length when they are late.</summary>
    private const float HurriedShare = 0.6f;

    /// <summary>Closing consonants are sung at this share at least, however soon the next syllable comes.</summary>
    private const float MostHurriedShare = 0.35f;

    /// <summary>Even the shortest note gives its vowel this long.</summary>
    private const float ShortestVowelSeconds = 0.05f;

    private Pronunciation phonemes;

    /// <summary>The phonemes before this one are the opening consonants.</summary>
    private int beatIndex;
    private int heldIndex;

    /// <summary>The opening consonants are given this share of their lengths.</summary>
    private float openingShare;

    /// <summary>The later consonants are given this share of their lengths.</summary>
    private float laterShare;

    /// <summary>Each vowel of a word but its last is given this long.</summary>
    private float vowelSeconds;

    public int Index { get; private set; }

    public Stage Stage { get; private set; }

    public bool IsReleased { get; private set; }

    /// <summary>Says that the last stage is over.</summary>
    public readonly bool IsOver => Index == phonemes.Length;

    /// <summary>Says that the singer is on the sound that lasts until the release.</summary>
    public readonly bool IsHolding => Index == heldIndex && Stage == Stage.Hold && !IsReleased;

    /// <summary>Says that something would be lost if the note faded now.</summary>
    public readonly bool HasMoreToSing => !IsOver && (Index < heldIndex || heldIndex < phonemes.Length - 1);

    /// <summary>Gives the phonemes with their traits.</summary>
    [UnscopedRef]
    public readonly Utterance With(PhonemeTable table) => new(in phonemes, table);

    /// <summary>
    /// Gives the time that the opening consonants of a pronunciation take when there is room for them.
    /// </summary>
    public static float OpeningSecondsOf(in Pronunciation pronunciation, PhonemeTable table)
    {
        var utterance = new Utterance(in pronunciation, table);
        return pronunciation.Length == 0 ? 0 : utterance.SecondsBetween(0, utterance.BeatIndexFrom(0));
    }

    public readonly bool IsSinging(in Pronunciation pronunciation) => phonemes.IsSameAs(OrNoteVowel(pronunciation));

    /// <summary>Gives the time that the consonants after the held sound will take.</summary>
    public readonly float ClosingSeconds(PhonemeTable table) =>
        laterShare * With(table).SecondsBetween(heldIndex + 1, phonemes.Length);

    /// <summary>Begins a pronunciation at its first stage.</summary>
    /// <param name="pronunciation">What to sing, which may be empty.</param>
    /// <param name="table">The traits of the phonemes.</param>
    /// <param name="secondsToBeat">The time that the opening consonants have, or 0 if the beat has come.</param>
    /// <param name="noteSeconds">The time from the beat to the release, which is infinite if it is not known.</param>
    public void Start(in Pronunciation pronunciation, PhonemeTable table, float secondsToBeat, float noteSeconds)
    {
        this = default;
        phonemes = OrNoteVowel(pronunciation);
        Stage = Stage.Hold;
        Pace(table, firstNew: 0, secondsToBeat, noteSeconds);
    }

    /// <summary>Goes on to another pronunciation, by way of what is left of this one.</summary>
    public void Append(in Pronunciation pronunciation, PhonemeTable table)
    {
        var next = OrNoteVowel(pronunciation);
        Span<Phoneme> joined = stackalloc Phoneme[2 * Pronunciation.MostPhonemes];
        var kept = Math.Min(phonemes.Length - Index, Math.Max(1, Pronunciation.MostPhonemes - next.Length));
        for (var index = 0; index < kept; index++)
            joined[index] = phonemes[Index + index];
        for (var index = 0; index < next.Length; index++)
            joined[kept + index] = next[index];

        phonemes = new Pronunciation(joined[..(kept + next.Length)]);
        Index = 0;
        Pace(table, firstNew: kept, secondsToBeat: 0, noteSeconds: float.PositiveInfinity);
    }

    /// <summary>Shortens the closing consonants so that they fit a time, as far as they stay clear.</summary>
    public void HurryClosing(PhonemeTable table, float seconds)
    {
        var closingSeconds = ClosingSeconds(table);
        if (closingSeconds > seconds && !IsReleased)
            laterShare = Math.Max(laterShare * seconds / closingSeconds, MostHurriedShare);
    }

    /// <summary>Lets the held sound end, and hurries any syllables that have not been sung.</summary>
    public void Release()
    {
        IsReleased = true;
        vowelSeconds = Math.Min(vowelSeconds, 2 * ShortestVowelSeconds);
    }

    /// <summary>Moves to the next stage that has a length, or to the end.</summary>
    public void Advance(PhonemeTable table)
    {
        do
        {
            if (Stage == Stage.Silence)
                Index++;
            Stage = Stage == Stage.Silence ? Stage.Approach : Stage + 1;
        }
        while (!IsOver && With(table).SecondsOf(Index, Stage) == 0);
    }

    /// <summary>Gives the length of the present stage. For the held sound it is the least that it may last.</summary>
    public readonly float StageSeconds(PhonemeTable table)
    {
        var utterance = With(table);
        if (Index == heldIndex && Stage == Stage.Hold)
            return ShortestVowelSeconds;
        if (Index < beatIndex)
            return openingShare * utterance.SecondsOf(Index, Stage);

        return utterance[Index].Manner == Manner.Vowel ? vowelSeconds : laterShare * utterance.SecondsOf(Index, Stage);
    }

    private static Pronunciation OrNoteVowel(in Pronunciation pronunciation) =>
        pronunciation.Length > 0 ? pronunciation : new Pronunciation([Phoneme.NoteVowel]);

    private void Pace(PhonemeTable table, int firstNew, float secondsToBeat, float noteSeconds)
    {
        var utterance = With(table);
        beatIndex = utterance.BeatIndexFrom(firstNew);
        heldIndex = Math.Max(utterance.HeldIndex, beatIndex);
        var openingSeconds = Math.Max(utterance.SecondsBetween(Math.Min(firstNew, 1), beatIndex), 1e-3f);
        var liveSeconds = firstNew == 0 ? LongestLiveSeconds : 2 * LongestLiveSeconds;
        var liveShare = Math.Min(HurriedShare, liveSeconds / openingSeconds);
        openingShare = Math.Max(secondsToBeat / openingSeconds, liveShare);

        // The syllables of a word share the note, and a short note has short consonants.
        var syllables = Math.Max(utterance.CountVowelsFrom(beatIndex), 1);
        var syllableSeconds = float.IsFinite(noteSeconds) ? noteSeconds / syllables : 0.3f;
        laterShare = Math.Clamp(syllableSeconds / 0.3f, HurriedShare, 1);
        var innerSeconds = utterance.SecondsBetween(beatIndex, heldIndex);
        innerSeconds -= (syllables - 1) * utterance[heldIndex].HoldSeconds;
        var consonantSeconds = laterShare * innerSeconds / Math.Max(syllables - 1, 1);
        vowelSeconds = Math.Clamp(syllableSeconds - consonantSeconds, ShortestVowelSeconds, 0.5f);
    }
}
