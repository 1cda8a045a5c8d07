namespace LiveScales.Engine.Keys;

/// <summary>The status bytes of MIDI 1.0, without their channel.</summary>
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
    public const int ActiveSensing = 0xFE;
    public const int Reset = 0xFF;

    public static bool StartsNote(int status, int velocity) => (status & 0xF0) == NoteOn && velocity > 0;

    public static bool CanEndNotes(int status, int first, int second) => (status & 0xF0) switch
    {
        NoteOff => true,
        NoteOn => second == 0,
        Control => (Controller)first is Controller.Sustain or Controller.Sostenuto or >= Controller.AllSoundOff,
        _ => status == Reset,
    };
}

/// <summary>The controller numbers that have a meaning here.</summary>
internal enum Controller
{
    BankSelect = 0,
    ModWheel = 1,
    PortamentoTime = 5,
    DataEntry = 6,
    Volume = 7,
    Pan = 10,
    Expression = 11,
    BankSelectFine = 32,
    DataEntryFine = 38,
    Sustain = 64,
    Portamento = 65,
    Sostenuto = 66,
    Soft = 67,
    Timbre = 74,
    DataIncrement = 96,
    UnregisteredFine = 98,
    Unregistered = 99,
    RegisteredFine = 100,
    Registered = 101,
    AllSoundOff = 120,
    ResetControllers = 121,
    AllNotesOff = 123,
    OmniOff = 124,
    OmniOn = 125,
    Mono = 126,
    Poly = 127,
}
