using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Serialization;

namespace LiveScales.Protocol.State;

/// <summary>Lets note settings cross the pipe, of which the engine that declares them knows nothing.</summary>
internal static class NoteSettingsSerialization
{
    public static void NoteSettings(this ref FieldSerializer fields, NoteSettings settings)
    {
        if (fields.IsReading)
            settings.Clear();
        foreach (var parameter in NoteParameters.All)
        {
            var value = settings.Has(parameter) ? settings[parameter] : double.NaN;
            fields.Value(ref value);
            if (fields.IsReading && !double.IsNaN(value))
                settings[parameter] = value;
        }
    }
}
