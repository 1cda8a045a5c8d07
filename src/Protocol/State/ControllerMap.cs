using LiveScales.Engine.Keys;
using LiveScales.Engine.Models.Formant;
using LiveScales.Protocol.Serialization;

namespace LiveScales.Protocol.State;

/// <summary>What each MIDI controller has been mapped to, in one part.</summary>
internal sealed class ControllerMap : IPipeSerializable
{
    /// <summary>The numbers above this are channel mode messages, not controllers.</summary>
    public const int Highest = 119;

    /// <summary>The target of each controller, or an empty string if it has none.</summary>
    private readonly string[] targets = [.. Enumerable.Repeat("", Highest + 1)];

    private readonly ControllerRange[] ranges = new ControllerRange[Highest + 1];

    public ControllerMap() => Reset();

    /// <summary>A mapping that waits for the next controller that moves. It is not saved.</summary>
    public ControllerMapping? Learning { get; set; }

    /// <summary>Has a bit for each controller that is mapped.</summary>
    public UInt128 Mask => MaskOf(onlyInstrumentWide: false);

    /// <summary>Has a bit for each controller whose target is not the part's own.</summary>
    public UInt128 InstrumentWideMask => MaskOf(onlyInstrumentWide: true);

    public ControllerMapping? this[int controller]
    {
        get => controller > Highest || targets[controller] == "" ? null : new(targets[controller], ranges[controller]);
        set
        {
            targets[controller] = value?.Target ?? "";
            ranges[controller] = value?.Range ?? default;
        }
    }

    /// <summary>Instruments send bank selects and parameter numbers by themselves, so nobody means those.</summary>
    public static bool CanBeLearnt(int controller) => (Controller)controller is not (
        Controller.BankSelect or Controller.BankSelectFine or Controller.DataEntry or Controller.DataEntryFine
        or (>= Controller.DataIncrement and <= Controller.Registered) or > (Controller)Highest);

    /// <summary>
    /// Goes back to the start, when only the modulation wheel is mapped, and runs through the vowels.
    /// </summary>
    public void Reset()
    {
        Array.Fill(targets, "");
        Array.Clear(ranges);
        Learning = null;
        this[(int)Controller.ModWheel] = new(FormantParameters.VowelShift.Name, new ControllerRange(0, 4));
    }

    public void CopyFrom(ControllerMap other)
    {
        other.targets.CopyTo(targets, 0);
        other.ranges.CopyTo(ranges, 0);
    }

    public void Serialize(ref FieldSerializer fields)
    {
        fields.MostlyEmptyTexts(targets);
        for (var controller = 0; controller <= Highest; controller++)
        {
            if (targets[controller] != "")
                fields.Value(ref ranges[controller]);
        }
    }

    private UInt128 MaskOf(bool onlyInstrumentWide)
    {
        UInt128 mask = 0;
        for (var controller = 0; controller <= Highest; controller++)
        {
            if (targets[controller] != "" && (!onlyInstrumentWide || ranges[controller].IsInstrumentWide))
                mask |= UInt128.One << controller;
        }

        return mask;
    }
}
