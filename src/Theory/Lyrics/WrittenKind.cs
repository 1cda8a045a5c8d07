namespace LiveScales.Theory.Lyrics;

/// <summary>The kind says how a piece of a lyric is to be read.</summary>
internal enum WrittenKind
{
    Letters,

    /// <summary>The piece was written between slashes or square brackets, in ARPAbet or IPA.</summary>
    Phonemes,

    /// <summary>The piece is an underscore or a repeated vowel, and holds the syllable before it for a note.</summary>
    Hold,
}
