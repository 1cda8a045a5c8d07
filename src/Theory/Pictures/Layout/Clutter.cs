using LiveScales.Theory.Pictures.Drawing;

namespace LiveScales.Theory.Pictures.Layout;

/// <summary>
/// How hard a diagram is to read, as a sum of small terms. Nodes move only sideways, so things that are not at the
/// same height can never clash and get no term.
/// </summary>
internal sealed class Clutter
{
    /// <summary>The cost of overlapping labels or an arrow through a label: worse than any number of crossings.</summary>
    public const double Fault = 1e7;

    public const double Crossing = 10;

    private const double ArrowClearance = 7;

    private readonly Diagram diagram;
    private readonly double column;

    public Clutter(Diagram diagram, double column)
    {
        (this.diagram, this.column) = (diagram, column);
        var (nodes, edges) = diagram;
        for (var a = 0; a < nodes.Length; a++)
        {
            Terms.Add(new Term(Kind.Stray, new Edge(a, a), new Edge(a, a)));
            for (var b = 0; b < a; b++)
                AddIfLevel(Kind.Overlap, new Edge(a, a), new Edge(b, b), nodes[a].Height + Diagram.Gap / 2);
        }
        foreach (var (index, edge) in edges.Index())
        {
            Terms.Add(new Term(Kind.Slant, edge, edge));
            foreach (var node in Enumerable.Range(0, nodes.Length).Where(node => !edge.Touches(node)))
                AddIfLevel(Kind.Through, edge, new Edge(node, node), nodes[node].Height);
            foreach (var other in edges.Take(index).Where(other => !edge.Touches(other.From) && !edge.Touches(other.To)))
                AddIfLevel(Kind.Crossing, edge, other, 0);
        }
    }

    public enum Kind { Stray, Slant, Overlap, Through, Crossing }

    public List<Term> Terms { get; } = [];

    public double Of(ReadOnlySpan<Term> terms)
    {
        var sum = 0.0;
        foreach (var (kind, a, b) in terms)
        {
            var (first, second) = (diagram.Nodes[a.From], diagram.Nodes[b.To]);
            sum += kind switch
            {
                Kind.Stray => 0.3 * Squared(first.Centre.X / column),
                Kind.Slant => Squared((first.Centre.X - second.Centre.X) / column) * 0.7,
                Kind.Overlap => first.Padded(Diagram.Gap - 0.01, Diagram.Gap / 2).Overlaps(second) ? Fault : 0,
                Kind.Through => diagram.Arrow(a).Within(second.Padded(ArrowClearance, 0)) is null ? 0 : Fault,
                _ => diagram.Arrow(a).Crosses(diagram.Arrow(b)) ? Crossing : 0,
            };
        }
        return sum;
    }

    private static double Squared(double value) => value * value;

    private void AddIfLevel(Kind kind, Edge a, Edge b, double reach)
    {
        if (Y(a.To) < Y(b.From) + reach && Y(b.To) < Y(a.From) + reach)
            Terms.Add(new Term(kind, a, b));

        double Y(int node) => diagram.Nodes[node].Centre.Y;
    }

    /// <summary>One possible blemish between two things. A node is written as an edge from itself to itself.</summary>
    public readonly record struct Term(Kind Kind, Edge A, Edge B);
}
