using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Keys;

/// <summary>The state says where the controllers of one MIDI channel stand, and which of its keys are down.</summary>
[AudioThread]
internal sealed class MidiChannelState
{
    public const int BendRangeParameter = 0;
    public const int MpeParameter = 6;

    private const int NoParameter = 0x3FFF;
    private const double LongestPortamentoSeconds = 2;

    /// <summary>The keys are in the order in which they were pressed.</summary>
    private readonly byte[] keysDown = new byte[128];
    private int keyCount;
    private double expression = 1;
    private double volume = 1;
    private bool hasPortamento;
    private double portamentoSeconds;

    public Pedals Pedals { get; private set; }

    public bool IsMono { get; set; }

    /// <summary>The wheel runs from -1 to 1.</summary>
    public double Bend { get; private set; }

    /// <summary>The range is in semitones, or in degrees along the scale. It is null until a message sets it.</summary>
    public double? BendRange { get; set; }

    public double Pressure { get; set; }

    public double Timbre { get; private set; }

    public double Pan { get; private set; }

    public double Gain => volume * expression;

    /// <summary>Data entry now sets this registered parameter.</summary>
    public int Parameter { get; set; } = NoParameter;

    /// <summary>The time is null unless the portamento switch is on.</summary>
    public double? PortamentoSeconds => hasPortamento ? portamentoSeconds : null;

    /// <summary>This key was pressed most recently of those that are still down.</summary>
    public int? LastKeyDown => keyCount > 0 ? keysDown[keyCount - 1] : null;

    public void Press(int key)
    {
        Lift(key);
        keysDown[keyCount] = (byte)key;
        keyCount++;
    }

    /// <returns>Whether the key was down.</returns>
    public bool Lift(int key)
    {
        var keys = keysDown.AsSpan(0, keyCount);
        var index = keys.IndexOf((byte)key);
        if (index < 0)
            return false;
        keys[(index + 1)..].CopyTo(keys[index..]);
        keyCount--;
        return true;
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
            case Controller.Volume:
                volume = share * share;
                break;
            case Controller.Expression:
                expression = share * share;
                break;
            case Controller.Pan:
                Pan = Math.Max((value - 64) / 63.0, -1);
                break;
            case Controller.Timbre:
                Timbre = share;
                break;
            case Controller.Sustain:
                SetPedal(Pedals.Sustain, isOn);
                break;
            case Controller.Sostenuto:
                SetPedal(Pedals.Sostenuto, isOn);
                break;
            case Controller.Soft:
                SetPedal(Pedals.Soft, isOn);
                break;
            case Controller.Portamento:
                hasPortamento = isOn;
                break;
            case Controller.PortamentoTime:
                portamentoSeconds = LongestPortamentoSeconds * share * share;
                break;
            case Controller.Registered:
                Parameter = value << 7 | (Parameter & 127);
                break;
            case Controller.RegisteredFine:
                Parameter = (Parameter & ~127) | value;
                break;
            case Controller.Unregistered or Controller.UnregisteredFine:
                Parameter = NoParameter;
                break;
        }
    }

    /// <summary>Puts one controller where it has no effect.</summary>
    public void Neutralise(Controller controller)
    {
        var neutral = controller switch
        {
            Controller.Volume or Controller.Expression or Controller.Registered or Controller.RegisteredFine => 127,
            Controller.Pan => 64,
            _ => 0,
        };
        Set(controller, neutral);
    }

    /// <summary>Resets as the MIDI Association's RP-015 asks: volume, pan, timbre and the bend range stay.</summary>
    public void ResetControllers()
    {
        Pedals = Pedals.None;
        hasPortamento = false;
        Bend = 0;
        Pressure = 0;
        expression = 1;
        Parameter = NoParameter;
    }

    private void SetPedal(Pedals pedal, bool isDown)
    {
        if (isDown)
            Pedals |= pedal;
        else
            Pedals &= ~pedal;
    }
}
