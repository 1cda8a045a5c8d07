namespace LiveScales.Theory.Lyrics;

/// <summary>A written syllable is a piece of a lyric between spaces or hyphens. It may be a whole word.</summary>
/// <param name="Kind">What its text holds.</param>
/// <param name="Text">The piece as it was typed, without slashes or brackets.</param>
/// <param name="Start">Where that text begins in the lyric.</param>
internal sealed record WrittenSyllable(WrittenKind Kind, string Text, int Start)
{
    public int End => Start + Text.Length;

    /// <summary>A hyphen stands before it, so it goes on with a word.</summary>
    public bool FollowsHyphen { get; init; }

    /// <summary>A hyphen stands after it, so its word goes on.</summary>
    public bool PrecedesHyphen { get; init; }

    /// <summary>A tie stands before it, so it shares the note of the syllable before.</summary>
    public bool FollowsTie { get; init; }
}
