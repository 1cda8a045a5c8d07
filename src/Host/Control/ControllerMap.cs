using LiveScales.Engine.Keys;
using LiveScales.Osc;

namespace LiveScales.Host.Control;

/// <summary>Sends a controller's position to an address, or to a note parameter by way of <c>/set</c>.</summary>
/// <param name="Target">An address, or the name of a note parameter.</param>
/// <param name="Low">The value at 0.</param>
/// <param name="High">The value at 127.</param>
/// <param name="Curve">0 is straight; above 0 the first part of the travel is the finest.</param>
/// <param name="IsWhole">The target takes only whole numbers.</param>
internal readonly record struct ControllerMapping(
    string Target, double Low, double High, double Curve = 0, bool IsWhole = false)
{
    public ReadOnlySpan<byte> Message(int position, OscWriter writer)
    {
        var travel = position / 127.0;
        if (Math.Abs(Curve) > 0.001)
            travel = (1 - Math.Exp(Curve * travel)) / (1 - Math.Exp(Curve));
        var value = Math.Clamp(double.Lerp(Low, High, travel), Math.Min(Low, High), Math.Max(Low, High));
        return (Target[0] == '/' ? writer.Begin(Target) : writer.Begin("/set").Text(Target))
            .Double(IsWhole ? Math.Round(value) : value).Finish();
    }
}

/// <summary>What each MIDI controller has been mapped to, on every channel and port alike.</summary>
internal sealed class ControllerMap
{
    /// <summary>The numbers above this are channel mode messages, not controllers.</summary>
    public const int Highest = 119;

    private readonly ControllerMapping?[] mappings = new ControllerMapping?[128];

    public ControllerMap() => mappings[(int)Controller.ModWheel] = new("vowelShift", 0, 4);

    /// <summary>Waits for the next controller that moves.</summary>
    public ControllerMapping? Learning { get; set; }

    public ref ControllerMapping? this[int controller] => ref mappings[controller];

    /// <returns>Whether the controller has just been learnt.</returns>
    public bool Learn(int controller)
    {
        // Instruments send bank selects and parameter numbers by themselves; nobody means those.
        var isUnmeant = (Controller)controller is Controller.BankSelect or Controller.BankSelectFine
            or Controller.DataEntry or Controller.DataEntryFine
            or (>= Controller.DataIncrement and <= Controller.Registered) or > (Controller)Highest;
        if (Learning is null || isUnmeant)
            return false;
        mappings[controller] = Learning;
        Learning = null;
        return true;
    }
}
