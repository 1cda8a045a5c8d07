using LiveScales.Engine.Parameters;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Serialization;

namespace LiveScales.Protocol.State;

/// <summary>
/// Marks what has been set in a state. In the host it is what the engine has yet to be told. In a state that was read
/// from a file it is what the file gave, so that loading it leaves the rest alone.
/// </summary>
internal sealed class StateChanges : IPipeSerializable
{
    public SettingGroups Settings;
    public bool Tuning;
    public bool Definitions;
    public bool SetList;

    /// <summary>The note defaults that were set, with their values.</summary>
    public NoteSettings NoteDefaults { get; } = NoteParameters.NewSettings();

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref Settings);
        fields.Value(ref Tuning);
        fields.Value(ref Definitions);
        fields.Value(ref SetList);
        fields.NoteSettings(NoteDefaults);
    }
}
