using LiveScales.Engine.Parameters;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Serialization;

namespace LiveScales.Protocol.State;

/// <summary>Marks what has been set in one part, as <see cref="StateChanges"/> does for the instrument.</summary>
internal sealed class PartChanges : IPipeSerializable
{
    public PartSettingGroups Settings;
    public bool Tuning;
    public bool TuningList;
    public bool Lyrics;

    /// <summary>The note defaults that were set, with their values.</summary>
    public NoteSettings NoteDefaults { get; } = NoteParameters.NewSettings();

    public void Clear()
    {
        Settings = PartSettingGroups.None;
        Tuning = false;
        TuningList = false;
        Lyrics = false;
        NoteDefaults.Clear();
    }

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref Settings);
        fields.Value(ref Tuning);
        fields.Value(ref TuningList);
        fields.Value(ref Lyrics);
        fields.NoteSettings(NoteDefaults);
    }
}
