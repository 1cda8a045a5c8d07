using LiveScales.Engine.Dsp;

namespace LiveScales.Engine.Models.Saw;

/// <summary>These rows belong to the saw voice's lanes.</summary>
internal static class SawRows
{
    /// <summary>This factor turns the phase into a place on the edge, from -1 to 1.</summary>
    public const Row PhaseToEdge = Row.FirstOfModel;

    /// <summary>The saw has turned this far into its fundamental.</summary>
    public const Row Purity = PhaseToEdge + 1;

    public const Row End = Purity + 1;
}
