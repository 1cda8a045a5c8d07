using LiveScales.Engine.Parts;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Keys;

/// <summary>The state says where the controllers of one MIDI channel stand, and which of its keys are down.</summary>
[AudioThread]
internal sealed class MidiChannelState(ChannelTuning tuning)
{
    private const double LongestPortamentoSeconds = 2;

    /// <summary>The keys are in the order in which they were pressed.</summary>
    private readonly byte[] keysDown = new byte[128];

    /// <summary>Each key that is down has here the parts that may return to it, in mono.</summary>
    private readonly PartSet[] partsByKey = new PartSet[128];

    private int keyCount;
    private PartSet monoParts;
    private double timbre;
    private double pan;
    private double expression = 1;
    private double breath = 1;
    private double volume = 1;
    private bool hasPortamento;
    private double portamentoSeconds;

    public Pedals PedalsDown { get; private set; }

    /// <summary>The wheel runs from -1 to 1.</summary>
    public double Bend { get; private set; }

    /// <summary>The range is in semitones, or in degrees along the scale. It is null until a message sets it.</summary>
    public double? BendRange { get; set; }

    public double Pressure { get; set; }

    public DataEntry DataEntry { get; } = new();

    public ChannelTuning Tuning => tuning;

    // These say what the controllers do to a part that has mapped some of them to other things.
    public double Gain(UInt128 mapped) =>
        (Has(mapped, Controller.Volume) ? 1 : volume) * (Has(mapped, Controller.Expression) ? 1 : expression);

    /// <summary>
    /// Gives the share of a singer's effort that the breath controller and the expression pedal leave.
    /// </summary>
    public double Effort(UInt128 mapped) =>
        (Has(mapped, Controller.Breath) ? 1 : breath)
        * (Has(mapped, Controller.Expression) ? 1 : Math.Sqrt(expression));

    public double Pan(UInt128 mapped) => Has(mapped, Controller.Pan) ? 0 : pan;

    public double Timbre(UInt128 mapped) => Has(mapped, Controller.Timbre) ? 0 : timbre;

    public Pedals PedalsOf(UInt128 mapped)
    {
        var pedals = PedalsDown;
        if (Has(mapped, Controller.Sustain))
            pedals &= ~Pedals.Sustain;

        if (Has(mapped, Controller.Sostenuto))
            pedals &= ~Pedals.Sostenuto;

        if (Has(mapped, Controller.Soft))
            pedals &= ~Pedals.Soft;

        return pedals;
    }

    /// <summary>Gives the time of a portamento, or null unless the portamento switch is on.</summary>
    public double? PortamentoSeconds(UInt128 mapped)
    {
        if (!hasPortamento || Has(mapped, Controller.Portamento))
            return null;

        return Has(mapped, Controller.PortamentoTime) ? 0 : portamentoSeconds;
    }

    public bool IsMono(int slot) => monoParts.Has(slot);

    public void SetMono(PartSet slots, bool isMono) =>
        monoParts = isMono ? monoParts.With(slots) : monoParts.Without(slots);

    /// <summary>Gives the key that was pressed most recently in a part, of those that are still down.</summary>
    public int? LastKeyDown(int slot)
    {
        for (var index = keyCount - 1; index >= 0; index--)
        {
            if (partsByKey[keysDown[index]].Has(slot))
                return keysDown[index];
        }

        return null;
    }

    public void Press(int key, PartSet slots)
    {
        var wasDown = TryRemove(key);
        partsByKey[key] = wasDown ? partsByKey[key].With(slots) : slots;
        keysDown[keyCount] = (byte)key;
        keyCount++;
    }

    /// <summary>Lifts a key in some parts. It stays down in any others.</summary>
    /// <returns>Whether the key was down, other than only in those others.</returns>
    public bool Lift(int key, PartSet slots)
    {
        var before = partsByKey[key];
        partsByKey[key] = before.Without(slots);
        if (partsByKey[key].IsEmpty)
            return TryRemove(key);

        return partsByKey[key] != before && keysDown.AsSpan(0, keyCount).Contains((byte)key);
    }

    public void ForgetLegato(PartSet slots)
    {
        foreach (var key in keysDown.AsSpan(0, keyCount))
            partsByKey[key] = partsByKey[key].Without(slots);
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
            case Controller.Breath:
                breath = share;
                break;
            case Controller.Expression:
                expression = share * share;
                break;
            case Controller.Pan:
                pan = Math.Max((value - 64) / 63.0, -1);
                break;
            case Controller.Timbre:
                timbre = share;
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
            default:
                DataEntry.Follow(controller, value);
                break;
        }
    }

    /// <summary>Puts one controller where it has no effect.</summary>
    public void Neutralise(Controller controller)
    {
        var neutral = controller switch
        {
            Controller.Volume or Controller.Expression or Controller.Breath => 127,
            Controller.Registered or Controller.RegisteredFine => 127,
            Controller.Pan => 64,
            _ => 0,
        };
        Set(controller, neutral);
    }

    /// <summary>Resets as the MIDI Association's RP-015 asks: volume, pan, timbre and the bend range stay.</summary>
    public void ResetControllers()
    {
        PedalsDown = Pedals.None;
        hasPortamento = false;
        Bend = 0;
        Pressure = 0;
        expression = 1;
        breath = 1;
        DataEntry.Choose(RegisteredParameter.None);
    }

    /// <summary>Puts back all that <see cref="ResetControllers"/> does, and the controllers that it leaves.</summary>
    public void ResetAllButKeys()
    {
        ResetControllers();
        volume = 1;
        pan = 0;
        timbre = 0;
        portamentoSeconds = 0;
        BendRange = null;
        monoParts = PartSet.None;
    }

    private static bool Has(UInt128 controllers, Controller controller) => (controllers >> (int)controller & 1) != 0;

    private bool TryRemove(int key)
    {
        var keys = keysDown.AsSpan(0, keyCount);
        var index = keys.IndexOf((byte)key);
        if (index < 0)
            return false;

        keys[(index + 1)..].CopyTo(keys[index..]);
        keyCount--;
        return true;
    }

    private void SetPedal(Pedals pedal, bool isDown)
    {
        if (isDown)
            PedalsDown |= pedal;
        else
            PedalsDown &= ~pedal;
    }
}
