using LiveScales.Engine.Dsp;

namespace LiveScales.Engine.Models.Triangle;

/// <summary>These rows belong to the triangle voice's lanes.</summary>
internal static class TriangleRows
{
    /// <summary>A corner is rounded for this share of a half cycle, to either side.</summary>
    public const Row CornerWidth = Row.FirstOfModel;

    /// <summary>This row holds the reciprocal of <see cref="CornerWidth"/>.</summary>
    public const Row PerCornerWidth = CornerWidth + 1;

    /// <summary>The triangle has turned this far into its fundamental.</summary>
    public const Row Purity = PerCornerWidth + 1;

    public const Row End = Purity + 1;
}
