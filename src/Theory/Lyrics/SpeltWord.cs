namespace LiveScales.Theory.Lyrics;

/// <summary>A spelt word is the letters of one word, in the syllables that its writer has divided it into.</summary>
/// <param name="Syllables">Each has the letters that <see cref="LyricLetters.Simplify"/> gives.</param>
/// <param name="BeginsWord">This is false for a piece of a word, such as <c>-ing</c>, that lacks its start.</param>
/// <param name="EndsWord">This is false for a piece of a word, such as <c>hal-</c>, that lacks its end.</param>
internal sealed record SpeltWord(string[] Syllables, bool BeginsWord = true, bool EndsWord = true);
