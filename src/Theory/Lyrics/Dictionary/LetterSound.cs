namespace LiveScales.Theory.Lyrics.Dictionary;

/// <summary>This is what one letter of a word stands for: nothing, one sound, or two, as x does in "box".</summary>
internal readonly record struct LetterSound(Arpabet First, Arpabet Second = Arpabet.None)
{
    public static LetterSound Silent => default;

    public bool HasVowel => First.IsVowel() || Second.IsVowel();

    public Arpabet[] Sounds => [.. new[] { First, Second }.Where(sound => sound != Arpabet.None)];
}
