using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.State;

namespace LiveScales.Protocol.Pipe;

/// <summary>The host's state as the worker is sent it, whenever it has changed.</summary>
internal sealed class StateUpdate(InstrumentState state) : IPipeSerializable
{
    /// <summary>It comes first in the payload, so that it can be read without the rest.</summary>
    public StateHeader Header;

    public InstrumentState State => state;

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref Header);
        state.Serialize(ref fields);
    }
}
