using LiveScales.Engine.Dsp;

namespace LiveScales.Engine.Voices;

/// <summary>Which key of which keyboard a note is on.</summary>
internal readonly record struct KeyAddress(int Port, int Channel, int Key);

/// <summary>What a player's controllers are doing to a note, on top of its settings.</summary>
/// <param name="Gain">A factor on the level.</param>
/// <param name="Pan">Added to the pan.</param>
/// <param name="VowelShift">Added to the vowel shift.</param>
/// <param name="BendCents">The bend, where it is measured in cents.</param>
/// <param name="ScaleBend">The wheel from -1 to 1, where it bends along the scale.</param>
/// <param name="ScaleBendDegrees">How many degrees a full bend along the scale goes.</param>
/// <param name="Periods">The shift that the note's channel gives it.</param>
internal readonly record struct Touch(
    double Gain, double Pan = 0, double VowelShift = 0, double BendCents = 0, double ScaleBend = 0,
    int ScaleBendDegrees = 0, int Periods = 0)
{
    public static Touch None => new(Gain: 1);
}

/// <summary>A note's key, and what keeps it sounding.</summary>
internal struct KeyState
{
    public KeyAddress Address;
    public bool IsOnKeyboard;
    public bool IsDown;

    /// <summary>It was down when the sostenuto pedal was pressed.</summary>
    public bool IsCaught;

    /// <summary>It was struck under the soft pedal.</summary>
    public bool IsSoft;

    public double Pressure;

    /// <summary>In MPE, where its own channel stood when the key was last down.</summary>
    public (double SlideCents, double Pressure, double Timbre) Finger;
}
