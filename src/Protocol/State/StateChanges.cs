using LiveScales.Engine.Parts;
using LiveScales.Engine.Settings;
using LiveScales.Protocol.Serialization;

namespace LiveScales.Protocol.State;

/// <summary>
/// Marks what has been set in a state. In the host it is what the engine has yet to be told. In a state that was read
/// from a file it is what the file gave, so that loading it leaves the rest alone.
/// </summary>
internal sealed class StateChanges : IPipeSerializable
{
    public SettingGroups Settings;
    public bool Definitions;

    /// <summary>The file gave a tempo. The host does not use this mark, since its clock holds the tempo.</summary>
    public bool Tempo;

    /// <summary>The notes that are sounding are to ring out as they are, untouched by the other changes.</summary>
    public bool RenewsParts;

    /// <summary>A slot that is both removed and added was removed first.</summary>
    public PartSet RemovedParts;

    /// <summary>Of the removed parts, these have their notes released.</summary>
    public PartSet ReleasedParts;

    public PartSet AddedParts;

    /// <summary>These parts may have marks in their own <see cref="PartState.Changes"/>.</summary>
    public PartSet ChangedParts;

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref Settings);
        fields.Value(ref Definitions);
        fields.Value(ref Tempo);
    }
}
