using LiveScales.Engine.Lyrics;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Text;

namespace LiveScales.Protocol.Lyrics;

/// <summary>
/// These are the words that a part's notes take: the line of <c>/lyrics</c> or the lyric of <c>/set</c>, whichever
/// came last. They are kept with their sounds, so a song is recalled and sung without the worker.
/// </summary>
internal sealed class PartLyrics : IPipeSerializable
{
    private readonly TextBuffer text = new(LyricText.Longest, grows: true);
    private bool isLine = true;
    private bool isPronounced = true;

    public ReadOnlySpan<char> Text => text.Text;

    public bool IsLine => isLine;

    /// <summary>Until the text has been pronounced it has no syllables, and notes sing their vowels.</summary>
    public bool IsPronounced => isPronounced;

    public LyricLine Syllables { get; } = new();

    public long Key => LyricText.KeyOf(Text, isLine);

    public void SetText(ReadOnlySpan<char> newText, bool asLine)
    {
        text.Set(newText);
        isLine = asLine;
        isPronounced = newText.IsEmpty;
        Syllables.Resize(0);
    }

    public void SetSyllables(LyricLine pronounced)
    {
        Syllables.CopySyllablesFrom(pronounced);
        isPronounced = true;
    }

    public void CopyFrom(PartLyrics other)
    {
        SetText(other.Text, other.isLine);
        if (other.isPronounced)
            SetSyllables(other.Syllables);
    }

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Text(text);
        fields.Value(ref isLine);
        fields.Value(ref isPronounced);
        fields.Syllables(Syllables);
    }
}
