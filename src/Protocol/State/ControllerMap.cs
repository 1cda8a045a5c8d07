using LiveScales.Engine.Keys;
using LiveScales.Engine.Models.Formant;
using LiveScales.Protocol.Serialization;

namespace LiveScales.Protocol.State;

/// <summary>What each MIDI controller has been mapped to, on every channel and port alike.</summary>
internal sealed class ControllerMap : IPipeSerializable
{
    /// <summary>The numbers above this are channel mode messages, not controllers.</summary>
    public const int Highest = 119;

    /// <summary>The target of each controller, or an empty string if it has none.</summary>
    private readonly string[] targets = [.. Enumerable.Repeat("", Highest + 1)];

    private readonly ControllerRange[] ranges = new ControllerRange[Highest + 1];

    /// <summary>At the start the modulation wheel runs through the five vowels.</summary>
    public ControllerMap() =>
        this[(int)Controller.ModWheel] = new(FormantParameters.VowelShift.Name, new ControllerRange(0, 4));

    /// <summary>A mapping that waits for the next controller that moves. It is not saved.</summary>
    public ControllerMapping? Learning { get; set; }

    /// <summary>Has a bit for each controller that is mapped.</summary>
    public UInt128 Mask
    {
        get
        {
            UInt128 mask = 0;
            for (var controller = 0; controller <= Highest; controller++)
            {
                if (targets[controller] != "")
                    mask |= UInt128.One << controller;
            }
            return mask;
        }
    }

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
}
