using LiveScales.Engine.Dsp;

namespace LiveScales.Engine.Models.Pulse;

/// <summary>These rows belong to the pulse voice's lanes.</summary>
internal static class PulseRows
{
    public const int Ramps = 1;

    /// <summary>This ramp is the share of the cycle for which the wave is high.</summary>
    public const Row Width = Row.FirstOfModel;

    /// <summary>Adding these bits to the phase gives the phase counted from the falling edge.</summary>
    public const Row FallOffset = Width + RampRows.Count;

    /// <summary>This factor turns a phase into a place on an edge, from -1 to 1.</summary>
    public const Row PhaseToEdge = FallOffset + 1;

    /// <summary>The pulse has turned this far into its fundamental.</summary>
    public const Row Purity = PhaseToEdge + 1;

    public const Row End = Purity + 1;
}
