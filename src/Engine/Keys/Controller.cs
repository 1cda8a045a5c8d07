namespace LiveScales.Engine.Keys;

/// <summary>These controller numbers have a meaning here.</summary>
internal enum Controller
{
    BankSelect = 0,
    ModWheel = 1,
    Breath = 2,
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
    DataDecrement = 97,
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
