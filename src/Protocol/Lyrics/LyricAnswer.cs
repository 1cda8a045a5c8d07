using LiveScales.Engine.Lyrics;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Text;

namespace LiveScales.Protocol.Lyrics;

/// <summary>An answer is how the worker has pronounced a text.</summary>
internal sealed class LyricAnswer : IPipeSerializable
{
    private const int LongestWarning = 1000;

    /// <summary>This is the text's <see cref="LyricText.Key"/>.</summary>
    public long Key;

    public bool IsLine;

    /// <summary>The lyric of one note has one syllable here, which holds all of it.</summary>
    public LyricLine Syllables { get; } = new();

    /// <summary>The warning names the words that could not be pronounced. It is usually empty.</summary>
    public TextBuffer Warning { get; } = new(LongestWarning, grows: true);

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref Key);
        fields.Value(ref IsLine);
        fields.Syllables(Syllables);
        fields.Text(Warning);
    }
}
