using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Songs;

namespace LiveScales.Protocol.Pipe;

/// <summary>One of the host's songs as the worker is sent it, before the first state that has it.</summary>
internal sealed class SongUpdate : IPipeSerializable
{
    /// <summary>The song has this place among the state's songs.</summary>
    public int Index;

    public Song Song { get; set; } = new();

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref Index);
        Song.Serialize(ref fields);
    }
}
