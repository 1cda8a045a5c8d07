namespace LiveScales.Live.Tempo;

/// <summary>The messages of MIDI clock, which are one byte each.</summary>
internal static class MidiClockStatus
{
    public const int TicksPerBeat = 24;

    public const byte Tick = 0xF8;
    public const byte Start = 0xFA;
    public const byte Continue = 0xFB;
    public const byte Stop = 0xFC;
}
