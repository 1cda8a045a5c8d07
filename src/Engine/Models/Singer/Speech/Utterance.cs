using LiveScales.Engine.Threading;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Engine.Models.Singer.Speech;

/// <summary>
/// An utterance is a pronunciation seen with its traits. It says which stages are sung, and for how long.
/// </summary>
[AudioThread]
internal readonly ref struct Utterance
{
    /// <summary>A silent closure at the start only gives the envelope time to open before the burst.</summary>
    private const float FirstClosureSeconds = 0.015f;

    private const float ApproachSeconds = 0.06f;
    private const float NasalOpeningSeconds = 0.01f;
    private const float ClosingGlideSeconds = 0.15f;
    private const float TailSeconds = 0.045f;
    private const float SilenceSeconds = 0.035f;

    private readonly ref readonly Pronunciation phonemes;
    private readonly PhonemeTable table;

    public Utterance(ref readonly Pronunciation phonemes, PhonemeTable table)
    {
        this.phonemes = ref phonemes;
        this.table = table;
    }

    public int Length => phonemes.Length;

    /// <summary>
    /// This sound is held until the release: the last vowel, or in a word such as "mm" the last sound.
    /// </summary>
    public int HeldIndex
    {
        get
        {
            for (var index = Length - 1; index >= 0; index--)
            {
                if (Pronunciation.IsVowel(phonemes[index]))
                    return index;
            }
            return Length - 1;
        }
    }

    public ref readonly PhonemeTraits this[int index] => ref table[phonemes[index]];

    public Phoneme PhonemeAt(int index) => phonemes[index];

    /// <summary>Finds the sound that lands on the beat: the first vowel from an index on.</summary>
    public int BeatIndexFrom(int first)
    {
        for (var index = first; index < Length; index++)
        {
            if (Pronunciation.IsVowel(phonemes[index]))
                return index;
        }
        return HeldIndex;
    }

    public int CountVowelsFrom(int first)
    {
        var count = 0;
        for (var index = first; index < Length; index++)
        {
            if (Pronunciation.IsVowel(phonemes[index]))
                count++;
        }
        return count;
    }

    public bool IsOpenAt(int index) => index >= 0 && index < Length && this[index].IsOpen;

    /// <summary>Says whether an approximant ends a syllable, as the y of "day" and the l of "feel" do.</summary>
    public bool IsClosingGlide(int index)
    {
        var leadsToVowel = index + 1 < Length && this[index + 1].Manner == Manner.Vowel;
        return this[index].Manner == Manner.Approximant && IsOpenAt(index - 1) && !leadsToVowel;
    }

    /// <summary>
    /// Adds up the stages of the phonemes from one index to before another, when there is time for them.
    /// </summary>
    public float SecondsBetween(int first, int end)
    {
        var seconds = 0f;
        for (var index = first; index < end; index++)
        {
            for (var stage = Stage.Approach; stage <= Stage.Silence; stage++)
                seconds += SecondsOf(index, stage);
        }
        return seconds;
    }

    /// <summary>Gives the length of a stage when there is time for it, or 0 if the phoneme has no such stage.</summary>
    public float SecondsOf(int index, Stage stage)
    {
        ref readonly var traits = ref this[index];
        var isLast = index == Length - 1;
        return stage switch
        {
            Stage.Approach when traits.Place != Place.None && IsOpenAt(index - 1) =>
                Math.Min(ApproachSeconds, traits.LeaveSeconds),
            Stage.Hold => HoldSecondsOf(index),
            Stage.Opening when traits.Manner == Manner.Nasal && IsOpenAt(index + 1) => NasalOpeningSeconds,
            Stage.Opening when isLast || phonemes[index + 1] != phonemes[index] => OpeningSecondsOf(index),
            Stage.Tail when isLast && traits.Manner == Manner.Stop => TailSeconds,
            Stage.Silence when isLast && traits.Manner > Manner.Nasal => SilenceSeconds,
            _ => 0,
        };
    }

    private float HoldSecondsOf(int index)
    {
        ref readonly var traits = ref this[index];
        var isClosed = traits.Manner is Manner.Stop or Manner.Affricate;
        if (index == 0 && isClosed && !traits.IsVoiced)
            return FirstClosureSeconds;
        if (IsClosingGlide(index))
            return index == Length - 1 ? ClosingGlideSeconds : 0.7f * ClosingGlideSeconds;

        // Each consonant of a cluster is shorter than it is alone.
        var followsConsonant = index > 0 && this[index - 1].Manner != Manner.Vowel && traits.Manner != Manner.Breath;
        return followsConsonant && !IsClosingGlide(index - 1) ? 0.75f * traits.HoldSeconds : traits.HoldSeconds;
    }

    private float OpeningSecondsOf(int index)
    {
        ref readonly var traits = ref this[index];
        if (phonemes[index] == Phoneme.Trill)
            return traits.HoldSeconds;

        // A stop has a full burst only with a puff after it, or at the end of the note.
        var isFull = index == Length - 1 || phonemes[index + 1] == Phoneme.Aspiration;
        var isShortened = traits.Manner == Manner.Stop && !traits.IsVoiced && !isFull;
        return isShortened ? 0.6f * traits.BurstSeconds : traits.BurstSeconds;
    }
}
