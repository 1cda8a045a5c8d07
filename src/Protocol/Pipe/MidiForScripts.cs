using LiveScales.Engine.Keys;
using LiveScales.Protocol.Serialization;

namespace LiveScales.Protocol.Pipe;

/// <summary>Carries a MIDI message to the scripts' handlers. The host fills the same one again and again.</summary>
internal sealed class MidiForScripts : IPipeSerializable
{
    private MidiMessage message;

    public MidiMessage Message { get => message; set => message = value; }

    /// <summary>The message plays the parts of these names.</summary>
    public List<string> Parts { get; } = [];

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref message);
        fields.Texts(Parts);
    }
}
