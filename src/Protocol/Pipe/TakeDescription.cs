using LiveScales.Protocol.Serialization;

namespace LiveScales.Protocol.Pipe;

/// <summary>A description tells where a take was recorded, and how that went.</summary>
internal sealed class TakeDescription : IPipeSerializable
{
    /// <summary>A server numbers its takes from 1.</summary>
    public int Number;

    /// <summary>The length is 0 until the take has been closed.</summary>
    public double Seconds;

    public string Path = "";

    /// <summary>This is the latest trouble with the disk, or an empty string.</summary>
    public string Trouble = "";

    /// <summary>The stems are listed when the take has been closed.</summary>
    public List<string> StemPaths { get; } = [];

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref Number);
        fields.Value(ref Seconds);
        fields.Text(ref Path);
        fields.Text(ref Trouble);
        fields.Texts(StemPaths);
    }
}
