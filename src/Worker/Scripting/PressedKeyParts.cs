using LiveScales.Engine.Keys;
using LiveScales.Protocol.Pipe;

namespace LiveScales.Worker.Scripting;

/// <summary>
/// Remembers the parts that each key was pressed in. Their handlers are told of its end whatever has happened to the
/// zones since, or a note that one of them started would hang.
/// </summary>
internal sealed class PressedKeyParts
{
    private readonly Dictionary<(int Port, int Channel, int Key), List<string>> partsByKey = [];

    /// <summary>Takes note of a message, and names the parts whose handlers it is for.</summary>
    public List<string> Route(MidiForScripts midi)
    {
        var message = midi.Message;
        var kind = message.Status & 0xF0;
        var key = (message.Port, message.Status & 0x0F, message.First);
        if (kind is not (MidiStatus.NoteOn or MidiStatus.NoteOff or MidiStatus.KeyPressure))
            return midi.Parts;
        var pressedIn = partsByKey.GetValueOrDefault(key);
        if (MidiStatus.StartsNote(message.Status, message.Second))
        {
            partsByKey[key] = [.. midi.Parts.Union(pressedIn ?? [])];
            return midi.Parts;
        }
        if (kind != MidiStatus.KeyPressure)
            partsByKey.Remove(key);
        return pressedIn ?? midi.Parts;
    }
}
