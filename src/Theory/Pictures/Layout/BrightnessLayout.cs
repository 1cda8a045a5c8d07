using LiveScales.Theory.ModalColour;
using LiveScales.Theory.Pictures.Drawing;

namespace LiveScales.Theory.Pictures.Layout;

/// <summary>Places the modes of a brightness graph: height is the sum, and x is searched for.</summary>
internal static class BrightnessLayout
{
    public const int MostModes = 72;

    /// <summary>Arrows are limited, since the work grows as their square and more would be a blur.</summary>
    private const int MostArrows = 256;

    private const double ShortestRise = 40;
    private const double NarrowestColumn = 110;

    /// <summary>
    /// The work for each tier is counted in terms of <see cref="Clutter"/> weighed, and takes a few tenths of a second.
    /// </summary>
    private const double WorkPerTier = 1e7;

    /// <summary>
    /// The most symmetric diagram found in which no labels overlap and no arrow passes through one. The nodes are in
    /// mode order, in pixels from the top left corner. All are of one size, so that symmetry shows.
    /// </summary>
    public static Diagram Of(
        BrightnessGraph graph, double labelWidth, double labelHeight, CancellationToken cancellation = default)
    {
        if (graph.Edges.Length > MostArrows)
            throw new InputException($"set: its graph has {graph.Edges.Length} arrows, and the limit is {MostArrows}");
        var edges = Array.ConvertAll(graph.Edges, edge => new Edge(edge[0] - 1, edge[1] - 1));
        var column = Math.Max(labelWidth + Diagram.Gap, NarrowestColumn);
        var heights = Heights(graph.Sums, edges, labelHeight, column);
        var best = (Diagram: default(Diagram)!, Clutter: double.PositiveInfinity);
        // Spreading the nodes out makes the labels smaller targets.
        foreach (var spread in (double[])[1, 1.5, 2.5, 5])
        {
            var nodes = Array.ConvertAll(heights, y => new Box(new Point(0, -y * spread), labelWidth, labelHeight));
            var clutter = new Clutter(new Diagram(nodes, edges), column * spread);
            foreach (var tier in NodePairing.Tiers(heights, edges))
            {
                best = tier
                    .Select(set => new Annealer(clutter, set).Search(WorkPerTier / tier.Length, cancellation))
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
    private static double[] Heights(double[] sums, Edge[] edges, double labelHeight, double column)
    {
        var least = sums.Min();
        var range = sums.Max() - sums.Min();
        if (edges.Length == 0 || range == 0)
            return new double[sums.Length];
        var shortest = edges.Select(edge => sums[edge.To] - sums[edge.From])
            .Where(gap => gap > range / (3 * sums.Length))
            .DefaultIfEmpty(range)
            .Min();
        // A wide graph needs height too, or its arrows would lie almost level.
        var abreast = sums.Max(low => sums.Count(sum => sum >= low && sum - low < shortest * 0.999));
        var pixels = (labelHeight + Math.Max(ShortestRise, (abreast - 1) * column / 3)) / shortest;
        return Array.ConvertAll(sums, sum => (sum - least) * pixels);
    }

    private static Diagram FromCorner(Diagram diagram)
    {
        var corner = new Point(diagram.Nodes.Min(node => node.Left), diagram.Nodes.Min(node => node.Top));
        return diagram with { Nodes = [.. diagram.Nodes.Select(node => node with { Centre = node.Centre - corner })] };
    }
}
