using LiveScales.Theory.Pictures.Drawing;

namespace LiveScales.Theory.Pictures.Layout;

/// <summary>An arrow from a lower node to a higher one, both counted from 0.</summary>
internal readonly record struct Edge(int From, int To)
{
    public bool Touches(int node) => node == From || node == To;
}

/// <summary>The labels of a graph as boxes, and its edges as straight arrows between them.</summary>
internal sealed record Diagram(Box[] Nodes, Edge[] Edges)
{
    /// <summary>The least space between labels that stand side by side: enough for a short arrow.</summary>
    public const double Gap = 32;

    /// <summary>
    /// Gives an edge's arrow: from the top of one label to the bottom of the other, or between their sides if nearly
    /// level.
    /// </summary>
    public Segment Arrow(Edge edge)
    {
        var from = Nodes[edge.From];
        var to = Nodes[edge.To];
        if (from.Top - to.Bottom >= Gap)
            return new Segment(from.Centre with { Y = from.Top }, to.Centre with { Y = to.Bottom });
        return from.Centre.X < to.Centre.X
            ? new Segment(from.Centre with { X = from.Right }, to.Centre with { X = to.Left })
            : new Segment(from.Centre with { X = from.Left }, to.Centre with { X = to.Right });
    }
}
