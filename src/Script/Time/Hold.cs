using LiveScales.Osc;

namespace LiveScales.Script.Time;

/// <summary>A hold is something that keeps a note sounding until a message ends it.</summary>
/// <param name="Kind">What holds the note.</param>
/// <param name="Number">The note's id, the key, or the pedal's controller.</param>
/// <param name="Part">The name or OSC pattern of the part whose id or key it is, or null for <c>main</c>.</param>
/// <param name="Channel">The MIDI channel of a key or a pedal, from 0.</param>
internal readonly record struct Hold(HoldKind Kind, int Number, string? Part, int Channel = 0)
{
    public const int NoteOffStatus = 0x80;
    public const int NoteOnStatus = 0x90;
    public const int ControlStatus = 0xB0;

    /// <summary>Encodes the message that ends the hold.</summary>
    public byte[] EncodeRelease() => Kind switch
    {
        HoldKind.Key => OscData.Message(PartPrefix.Join(Part, "/midi"), NoteOffStatus | Channel, Number, 0),
        HoldKind.Pedal => OscData.Message(PartPrefix.Join(Part, "/midi"), ControlStatus | Channel, Number, 0),
        _ => OscData.Message(PartPrefix.Join(Part, "/note/release"), Number),
    };
}
