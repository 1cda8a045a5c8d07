using System.Text.RegularExpressions;

namespace LiveScales.Theory.Lyrics;

/// <summary>The parser cuts a lyric into its written syllables, which are the same in every language.</summary>
internal static partial class LyricParser
{
    private const string Apostrophes = "'’‘ʼ`´";
    private const string Hyphens = @"\-‐‑\u00AD";

    /// <summary>These characters only part words, as a space does.</summary>
    private const string Punctuation = @"\s.,;:!?¡¿…""“”„«»(){}\[\]–—/\\|*†♪♫\u200B\uFEFF";

    public static List<WrittenSyllable> Parse(string lyric)
    {
        var syllables = new List<WrittenSyllable>();
        var hasHyphen = false;
        var hasTie = false;
        foreach (var (kind, piece) in PiecesOf(lyric))
        {
            if (kind is null)
            {
                hasTie |= piece.Value is "~" or "‿";
                hasHyphen |= piece.Value is not ("~" or "‿");
                continue;
            }

            var syllable = new WrittenSyllable(kind.Value, piece.Value, piece.Index);
            var previous = syllables.FindLast(each => each.Kind != WrittenKind.Hold);
            var repeatsVowel = hasHyphen && RepeatsLastVowel(syllable, previous);
            if (kind == WrittenKind.Hold || repeatsVowel)
            {
                syllables.Add(syllable with { Kind = WrittenKind.Hold });
                hasHyphen &= !repeatsVowel;
                hasTie = false;
                continue;
            }

            // Underscores with no space around them, as in "glo__ri-a", leave the word whole.
            hasHyphen |= previous is not null && lyric.AsSpan(previous.End..piece.Index).Trim('_').IsEmpty;
            if (hasHyphen)
                MarkHyphenAfterLast(syllables);
            syllables.Add(syllable with { FollowsHyphen = hasHyphen, FollowsTie = hasTie && syllables.Count > 0 });
            hasHyphen = false;
            hasTie = false;
        }

        if (hasHyphen)
            MarkHyphenAfterLast(syllables);
        return syllables;
    }

    /// <summary>Gives the range of the lyric that each note sings.</summary>
    public static List<Range> RangesOfNotes(string lyric)
    {
        var ranges = new List<Range>();
        foreach (var syllable in Parse(lyric))
        {
            if (syllable.FollowsTie)
                ranges[^1] = ranges[^1].Start..syllable.End;
            else
                ranges.Add(syllable.Start..syllable.End);
        }
        return ranges;
    }

    /// <summary>Says whether a syllable only draws out the one before, as each lone o of "glo-o-o-ri-a" does.</summary>
    private static bool RepeatsLastVowel(WrittenSyllable syllable, WrittenSyllable? previous) =>
        syllable is { Kind: WrittenKind.Letters, Text: "a" or "e" or "i" or "o" or "u" }
        && previous is { Kind: WrittenKind.Letters }
        && previous.Text.EndsWith(syllable.Text, StringComparison.OrdinalIgnoreCase);

    private static void MarkHyphenAfterLast(List<WrittenSyllable> syllables)
    {
        var last = syllables.FindLastIndex(each => each.Kind != WrittenKind.Hold);
        if (last >= 0)
            syllables[last] = syllables[last] with { PrecedesHyphen = true };
    }

    /// <summary>Gives the pieces in order. A hyphen or a tie has no kind.</summary>
    private static IEnumerable<(WrittenKind? Kind, Capture Piece)> PiecesOf(string lyric)
    {
        foreach (var groups in Piece().Matches(lyric).Select(match => match.Groups))
        {
            foreach (Capture phonemes in groups["phonemes"].Captures)
                yield return (WrittenKind.Phonemes, phonemes);
            if (groups["hold"].Success)
                yield return (WrittenKind.Hold, groups["hold"]);
            if (groups["joiner"].Success)
                yield return (null, groups["joiner"]);
            if (!groups["letters"].Value.All(Apostrophes.Contains))
                yield return (WrittenKind.Letters, groups["letters"]);
        }
    }

    // A slash opens phonemes only at the start of a word, so that "and/or" and "line / line" are plain text.
    [GeneratedRegex($$"""
        (?<![\p{L}\p{N}]) / (?!\s) (?<phonemes>[^/\-]+) (-(?<phonemes>[^/\-]+))* (?<!\s) / (?![\p{L}\p{N}])
        | \[ (?<phonemes>[^\[\]\-]+) (-(?<phonemes>[^\[\]\-]+))* \]
        | (?<hold>_)
        | (?<joiner>[{{Hyphens}}~‿])
        | (?<letters>([^{{Punctuation}}{{Hyphens}}~‿_] | (?<=[0-9]),(?=[0-9]{3}))+)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Piece();
}
