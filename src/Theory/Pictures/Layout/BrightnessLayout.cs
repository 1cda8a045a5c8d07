using LiveScales.Theory.ModalColour;
using LiveScales.Theory.Pictures.Drawing;

namespace LiveScales.Theory.Pictures.Layout;

/// <summary>Places the modes of a brightness graph: height is the sum, and x is searched for.</summary>
internal static class BrightnessLayout
{
    public const int MostModes = 72;

    private const double ShortestRise = 40;
    private const double WorkPerTier = 6e6;

    /// <summary>
    /// The most symmetric diagram found in which no labels overlap and no arrow passes through one. The nodes are in
    /// mode order, in pixels from the top left corner. All are of one size, so that symmetry shows.
    /// </summary>
    public static Diagram Of(
        BrightnessGraph graph, double labelWidth, double labelHeight, CancellationToken cancellation = default)
    {
        var edges = Array.ConvertAll(graph.Edges, edge => new Edge(edge[0] - 1, edge[1] - 1));
        var heights = Heights(graph.Sums, edges, labelHeight + ShortestRise, labelWidth);
        var best = (Diagram: default(Diagram)!, Clutter: double.PositiveInfinity);
        // Spreading the nodes out makes the labels smaller targets.
        foreach (var spread in (double[])[1, 1.5, 2.5, 5])
        {
            var diagram = new Diagram(
                Array.ConvertAll(heights, height => new Box(new Point(0, -height * spread), labelWidth, labelHeight)), edges);
            var column = Math.Max(labelWidth + Diagram.Gap, 2 * ShortestRise) * spread;
            var clutter = new Clutter(diagram, column);
            foreach (var tier in Symmetry.Tiers(heights, edges))
            {
                best = tier
                    .Select(set => new Annealer(diagram, clutter, column, set).Search(WorkPerTier / tier.Length, cancellation))
                    .Prepend(best)
                    .MinBy(found => found.Clutter);
                if (best.Clutter < Clutter.Fault)
                    return FromCorner(best.Diagram);
            }
        }
        return FromCorner(best.Diagram);
    }

    /// <summary>
    /// Stretches the sums until the shortest edge has room to rise. An edge so short that the picture would become a
    /// tower is left out of this, and its modes stand side by side.
    /// </summary>
    private static double[] Heights(double[] sums, Edge[] edges, double rise, double labelWidth)
    {
        var (least, range) = (sums.Min(), sums.Max() - sums.Min());
        if (edges.Length == 0 || range == 0)
            return new double[sums.Length];
        var shortest = edges.Select(edge => sums[edge.To] - sums[edge.From])
            .Where(gap => gap > range / (3 * sums.Length))
            .DefaultIfEmpty(range)
            .Min();
        // A flat, wide graph needs height too, or its arrows would lie almost level.
        var abreast = sums.CountBy(sum => Math.Round((sum - least) / shortest)).Max(level => level.Value);
        var pixels = Math.Max(rise, rise / 2 + (abreast - 1) * (labelWidth + Diagram.Gap) / 5) / shortest;
        return Array.ConvertAll(sums, sum => (sum - least) * pixels);
    }

    private static Diagram FromCorner(Diagram diagram)
    {
        var corner = new Point(diagram.Nodes.Min(node => node.Left), diagram.Nodes.Min(node => node.Top));
        return diagram with { Nodes = Array.ConvertAll(diagram.Nodes, node => node with { Centre = node.Centre - corner }) };
    }
}
