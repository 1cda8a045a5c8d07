namespace LiveScales.Protocol.Serialization;

/// <summary>An object whose contents can cross the pipe between the host and the worker.</summary>
internal interface IPipeSerializable
{
    /// <summary>Passes each field to the serializer, which either writes it or overwrites it.</summary>
    void Serialize(ref FieldSerializer fields);
}
