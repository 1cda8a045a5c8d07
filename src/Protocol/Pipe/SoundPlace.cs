using LiveScales.Protocol.Serialization;

namespace LiveScales.Protocol.Pipe;

/// <summary>The buffer that a sound goes into, and the file that it came from.</summary>
internal sealed class SoundPlace : IPipeSerializable
{
    public int Slot;
    public string Path = "";

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref Slot);
        fields.Text(ref Path);
    }
}
