using System.Text.RegularExpressions;
using LiveScales.Theory.Lyrics.Dictionary;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Theory.Lyrics;

/// <summary>The pronouncer turns the text of a lyric into the phonemes of its notes. Any text will do.</summary>
internal sealed partial class Pronouncer(PronouncingDictionary dictionary)
{
    /// <summary>No lyric or line has more characters than this.</summary>
    public const int LongestText = 8000;

    private readonly WordReader reader = new(dictionary);

    /// <summary>This pronouncer has the shipped dictionary, which is read when it is first asked for.</summary>
    public static Pronouncer Shipped => new(PronouncingDictionary.Shipped);

    /// <summary>Pronounces a line, in which each syllable has a note of its own.</summary>
    public PronouncedLyric PronounceLine(string line, Language language)
    {
        var faults = new List<string>();
        var syllables = LyricParser.Parse(line);
        var notes = new List<List<Phoneme>>();
        foreach (var (syllable, phonemes) in syllables.Zip(Pronounce(line, syllables, language, faults)))
        {
            if (syllable.FollowsTie)
                notes[^1].AddRange(phonemes);
            else
                notes.Add(phonemes);
        }

        foreach (var (note, range) in notes.Zip(LyricParser.RangesOfNotes(line)))
            ClearIfTooLong(note, line[range], faults);
        return new PronouncedLyric(notes, faults);
    }

    /// <summary>
    /// Pronounces a lyric that one note sings whole. Text in braces before or after it is not sung, but is the rest of
    /// its word, as in <c>{hal-le-}lu{-jah}</c>.
    /// </summary>
    public PronouncedLyric PronounceNote(string lyric, Language language)
    {
        var parts = LyricWithContext().Match(lyric).Groups;
        var sung = parts["sung"].Value;
        var start = parts["before"].Length;
        var whole = parts["before"].Value + sung + parts["after"].Value;

        var faults = new List<string>();
        var syllables = LyricParser.Parse(whole);
        var own = syllables.Zip(Pronounce(whole, syllables, language, faults))
            .Where(each => each.First.End > start && each.First.Start < start + sung.Length)
            .ToList();
        if (own.Count == 0 && !string.IsNullOrWhiteSpace(sung.Trim('-')))
            faults.Add(FaultOf(sung, "it has no letters"));

        // A hold that follows its syllable on the same note would sing the vowel twice.
        var note = new List<Phoneme>();
        foreach (var (syllable, phonemes) in own)
            note.AddRange(syllable.Kind == WrittenKind.Hold && note.Count > 0 ? phonemes.Skip(1) : phonemes);
        ClearIfTooLong(note, sung, faults);
        return new PronouncedLyric([note], faults);
    }

    private static string FaultOf(string word, string reason) =>
        $"cannot pronounce '{Spelling.Shorten(word)}': {reason}";

    private static void ClearIfTooLong(List<Phoneme> note, string text, List<string> faults)
    {
        if (note.Count <= Pronunciation.MostPhonemes)
            return;
        note.Clear();
        faults.Add(FaultOf(text, $"one note can sing only {Pronunciation.MostPhonemes} sounds"));
    }

    private static bool CanShareWord(WrittenSyllable syllable) =>
        syllable.Kind == WrittenKind.Letters && !NumberWords.AreNeededIn(syllable.Text);

    private static List<List<WrittenSyllable>> WordsOf(List<WrittenSyllable> syllables)
    {
        var words = new List<List<WrittenSyllable>>();
        foreach (var syllable in syllables.Where(each => each.Kind != WrittenKind.Hold))
        {
            if (words.Count > 0 && syllable.FollowsHyphen && CanShareWord(syllable) && CanShareWord(words[^1][0]))
                words[^1].Add(syllable);
            else
                words.Add([syllable]);
        }
        return words;
    }

    /// <summary>Leaves a note open on its last vowel, and gives the next note that vowel and what closes it.</summary>
    private static List<Phoneme> HoldOver(List<Phoneme> note)
    {
        if (note.Count == 0)
            return [];

        var vowel = note.FindLastIndex(Pronunciation.IsVowel);
        var held = vowel >= 0 ? vowel : note.Count - 1;
        var next = note[held..];
        note.RemoveRange(held + 1, next.Count - 1);
        return next;
    }

    /// <summary>Gives the phonemes of each syllable.</summary>
    private List<List<Phoneme>> Pronounce(
        string text, List<WrittenSyllable> syllables, Language language, List<string> faults)
    {
        var read = new Queue<List<Phoneme>>();
        foreach (var word in WordsOf(syllables))
        {
            foreach (var phonemes in ReadOrReport(text, word, language, faults))
                read.Enqueue(phonemes);
        }

        var pronounced = new List<List<Phoneme>>();
        foreach (var syllable in syllables)
            pronounced.Add(syllable.Kind == WrittenKind.Hold ? HoldOver(pronounced.LastOrDefault([])) : read.Dequeue());
        return pronounced;
    }

    private List<Phoneme>[] ReadOrReport(
        string text, List<WrittenSyllable> word, Language language, List<string> faults)
    {
        try
        {
            return reader.Read(word, language);
        }
        catch (InputException reason)
        {
            faults.Add(FaultOf(text[word[0].Start..word[^1].End], reason.Message));
            return [.. word.Select(_ => new List<Phoneme>())];
        }
    }

    [GeneratedRegex(
        @"^(\{(?<before>[^{}]*)\}(?=.))?(?<sung>.*?)((?<=.)\{(?<after>[^{}]*)\})?\z", RegexOptions.Singleline)]
    private static partial Regex LyricWithContext();
}
