using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>The state holds a note's key, and what keeps the note sounding.</summary>
[AudioThread]
internal struct KeyState
{
    public KeyAddress Address;

    /// <summary>The note follows this port's controllers: its key's port, or its part's if it named one.</summary>
    public int ControlPort;

    /// <summary>MIDI has tuned the key's channel of that port so. It is null for a note that is on no key.</summary>
    public ChannelTuning? Tuning;

    public bool IsOnKeyboard;
    public bool IsDown;

    /// <summary>The key was down when the sostenuto pedal was pressed.</summary>
    public bool IsHeldBySostenuto;

    /// <summary>The key was struck under the soft pedal.</summary>
    public bool IsSoft;

    public double Pressure;

    // In MPE, these keep where the note's own channel stood when the key was last down.
    public double FingerSlideCents;
    public double FingerPressure;
    public double FingerTimbre;

    /// <summary>Controllers know the key by this address.</summary>
    public readonly KeyAddress ControlAddress => Address with { Port = ControlPort };
}
