using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Keys;

/// <summary>These are the status bytes of MIDI 1.0, without their channel.</summary>
[AudioThread]
internal static class MidiStatus
{
    public const int NoteOff = 0x80;
    public const int NoteOn = 0x90;
    public const int KeyPressure = 0xA0;
    public const int Control = 0xB0;
    public const int Program = 0xC0;
    public const int ChannelPressure = 0xD0;
    public const int Bend = 0xE0;
    public const int System = 0xF0;

    /// <summary>
    /// MIDI leaves this status undefined, so no cable brings it. Here it says that a source has gone.
    /// </summary>
    public const int Disconnected = 0xFD;

    public const int ActiveSensing = 0xFE;
    public const int Reset = 0xFF;

    public static bool StartsNote(int status, int velocity) => (status & 0xF0) == NoteOn && velocity > 0;

    /// <summary>Says whether a status lifts every key and pedal of its port.</summary>
    public static bool LiftsAll(int status) => status is Reset or Disconnected;

    public static bool CanEndNotes(int status, int first, int second) => (status & 0xF0) switch
    {
        NoteOff => true,
        NoteOn => second == 0,
        Control => (Controller)first is Controller.Sustain or Controller.Sostenuto or >= Controller.AllSoundOff,
        _ => LiftsAll(status),
    };
}
