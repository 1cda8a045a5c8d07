using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Text;

namespace LiveScales.Protocol.Lyrics;

/// <summary>A question is a text that the host asks the worker to pronounce.</summary>
internal sealed class LyricQuestion : IPipeSerializable
{
    public bool IsLine;

    public TextBuffer Text { get; } = new(LyricText.Longest);

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref IsLine);
        fields.Text(Text);
    }
}
