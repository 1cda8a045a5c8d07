using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Keys;

/// <summary>Where the controllers of one MIDI channel stand, and which of its keys are down.</summary>
[AudioThread]
internal sealed class MidiChannelState
{
    public const int BendRangeParameter = 0;
    public const int MpeParameter = 6;

    private const int NoParameter = 0x3FFF;
    private const double LongestPortamentoSeconds = 2;

    private readonly byte[] keysDown = new byte[128];
    private int keyCount;
    private double expression = 1;
    private double volume = 1;
    private bool glides;
    private double glideSeconds;

    public bool Sustain { get; private set; }

    public bool Sostenuto { get; private set; }

    public bool Soft { get; private set; }

    public bool IsMono { get; set; }

    /// <summary>From -1 to 1.</summary>
    public double Bend { get; private set; }

    /// <summary>In semitones, or degrees when bending along the scale. Null until a message sets it.</summary>
    public double? BendRange { get; set; }

    public double Pressure { get; set; }

    public double Timbre { get; private set; }

    public double Pan { get; private set; }

    public double Gain => volume * expression;

    /// <summary>The registered parameter that data entry now sets.</summary>
    public int Parameter { get; set; } = NoParameter;

    /// <summary>Null unless the portamento switch is on.</summary>
    public double? PortamentoSeconds => glides ? glideSeconds : null;

    /// <summary>The key pressed most recently of those still down.</summary>
    public int? LastKeyDown => keyCount > 0 ? keysDown[keyCount - 1] : null;

    public void Press(int key)
    {
        Lift(key);
        keysDown[keyCount++] = (byte)key;
    }

    /// <returns>Whether it was down.</returns>
    public bool Lift(int key)
    {
        var index = keysDown.AsSpan(0, keyCount).IndexOf((byte)key);
        if (index >= 0)
            keysDown.AsSpan((index + 1)..keyCount--).CopyTo(keysDown.AsSpan(index));
        return index >= 0;
    }

    public void LiftAll() => keyCount = 0;

    /// <summary>Both ends of the wheel are a full bend, though the centre is not quite midway.</summary>
    public void SetBend(int value) => Bend = (value - 8192) / (value > 8192 ? 8191.0 : 8192.0);

    public void Set(Controller controller, int value)
    {
        var share = value / 127.0;
        var isOn = value >= 64;
        switch (controller)
        {
            case Controller.Volume: volume = share * share; break;
            case Controller.Expression: expression = share * share; break;
            case Controller.Pan: Pan = Math.Max((value - 64) / 63.0, -1); break;
            case Controller.Timbre: Timbre = share; break;
            case Controller.Sustain: Sustain = isOn; break;
            case Controller.Sostenuto: Sostenuto = isOn; break;
            case Controller.Soft: Soft = isOn; break;
            case Controller.Portamento: glides = isOn; break;
            case Controller.PortamentoTime: glideSeconds = LongestPortamentoSeconds * share * share; break;
            case Controller.Registered: Parameter = value << 7 | (Parameter & 127); break;
            case Controller.RegisteredFine: Parameter = (Parameter & ~127) | value; break;
            case Controller.Unregistered or Controller.UnregisteredFine: Parameter = NoParameter; break;
        }
    }

    /// <summary>Puts one controller where it has no effect.</summary>
    public void Neutralise(Controller controller) => Set(controller, controller switch
    {
        Controller.Volume or Controller.Expression or Controller.Registered or Controller.RegisteredFine => 127,
        Controller.Pan => 64,
        _ => 0,
    });

    /// <summary>By the MIDI Association's RP-015: volume, pan, timbre and the bend range stay as they are.</summary>
    public void ResetControllers()
    {
        Sustain = false;
        Sostenuto = false;
        Soft = false;
        glides = false;
        Bend = 0;
        Pressure = 0;
        expression = 1;
        Parameter = NoParameter;
    }
}
