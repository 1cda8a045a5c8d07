namespace LiveScales.Script.Bindings;

/// <summary>Says which kind of handler a MIDI message calls, and with what.</summary>
/// <param name="Kind">The name of the function that installs the handler.</param>
/// <param name="Arguments">The message's values, and last its channel, counted from 1.</param>
internal sealed record MidiHandlerCall(string Kind, List<object?> Arguments)
{
    public const string NoteOn = "onNoteOn";
    public const string NoteOff = "onNoteOff";
    public const string Control = "onControl";
    public const string Program = "onProgram";
    public const string Bend = "onBend";
    public const string Pressure = "onPressure";
    public const string KeyPressure = "onKeyPressure";

    private const int BendAtRest = 8192;

    /// <summary>Reads a message of three bytes, or gives null if scripts cannot handle it.</summary>
    public static MidiHandlerCall? From(ReadOnlySpan<byte> message)
    {
        if (message is not [var status, var firstByte, var secondByte])
            return null;
        double first = firstByte;
        double second = secondByte;
        var channel = (status & 0x0F) + 1.0;
        return (status & 0xF0) switch
        {
            0x90 when second > 0 => new(NoteOn, [first, second, channel]),
            0x80 or 0x90 => new(NoteOff, [first, second, channel]),
            0xA0 => new(KeyPressure, [first, second, channel]),
            0xB0 => new(Control, [first, second, channel]),
            0xC0 => new(Program, [first, channel]),
            0xD0 => new(Pressure, [first, channel]),
            0xE0 => new(Bend, [BendOf(secondByte << 7 | firstByte), channel]),
            _ => null,
        };
    }

    /// <summary>A wheel has one step fewer upward than downward, and must still reach 1.</summary>
    private static double BendOf(int position)
    {
        double steps = position - BendAtRest;
        return steps > 0 ? steps / (BendAtRest - 1) : steps / BendAtRest;
    }
}
