namespace LiveScales.Theory.Pictures.Layout;

/// <summary>
/// How hard a diagram is to read, as a sum of small terms. Nodes move only sideways, so things that are not at the
/// same height can never clash and get no term.
/// </summary>
internal sealed class Clutter
{
    /// <summary>Overlapping labels, or an arrow through a label: worse than any number of crossings.</summary>
    public const double Fault = 1e7;

    public const double Crossing = 25;

    /// <summary>A node costs this much one column off the axis.</summary>
    private const double StrayCost = 0.3;

    /// <summary>An arrow costs this much when it leans by one column.</summary>
    private const double SlantCost = 0.7;

    private const double ArrowClearance = 12;

    public Clutter(Diagram diagram, double column)
    {
        Diagram = diagram;
        Column = column;
        var (nodes, edges) = diagram;
        for (var a = 0; a < nodes.Length; a++)
        {
            Terms.Add(new Term(TermKind.Stray, new Edge(a, a), new Edge(a, a)));
            for (var b = 0; b < a; b++)
                AddIfLevel(TermKind.Overlap, new Edge(a, a), new Edge(b, b), nodes[a].Height + Diagram.Gap / 2);
        }
        foreach (var (index, edge) in edges.Index())
        {
            Terms.Add(new Term(TermKind.Slant, edge, edge));
            foreach (var node in Enumerable.Range(0, nodes.Length).Where(node => !edge.Touches(node)))
                AddIfLevel(TermKind.Through, edge, new Edge(node, node), nodes[node].Height);
            foreach (var other in edges.Take(index).Where(e => !edge.Touches(e.From) && !edge.Touches(e.To)))
                AddIfLevel(TermKind.Crossing, edge, other, 0);
        }
    }

    public enum TermKind { Stray, Slant, Overlap, Through, Crossing }

    /// <summary>Gets the diagram, whose nodes the search moves in place.</summary>
    public Diagram Diagram { get; }

    /// <summary>The usual distance between neighbours, in pixels.</summary>
    public double Column { get; }

    public List<Term> Terms { get; } = [];

    public double Of(ReadOnlySpan<Term> terms)
    {
        var sum = 0.0;
        foreach (var (kind, a, b) in terms)
        {
            var first = Diagram.Nodes[a.From];
            var second = Diagram.Nodes[b.To];
            sum += kind switch
            {
                TermKind.Stray => StrayCost * Squared(first.Centre.X / Column),
                TermKind.Slant => SlantCost * Squared((first.Centre.X - second.Centre.X) / Column),
                TermKind.Overlap => first.Padded(Diagram.Gap - 0.01, Diagram.Gap / 2).Overlaps(second) ? Fault : 0,
                TermKind.Through => Diagram.Arrow(a).Within(second.Padded(ArrowClearance, 2)) is null ? 0 : Fault,
                _ => Diagram.Arrow(a).Crosses(Diagram.Arrow(b)) ? Crossing : 0,
            };
        }
        return sum;
    }

    private static double Squared(double value) => value * value;

    private void AddIfLevel(TermKind kind, Edge a, Edge b, double reach)
    {
        if (Y(a.To) < Y(b.From) + reach && Y(b.To) < Y(a.From) + reach)
            Terms.Add(new Term(kind, a, b));

        double Y(int node) => Diagram.Nodes[node].Centre.Y;
    }

    /// <summary>One possible blemish between two things. A node is written as an edge from itself to itself.</summary>
    public readonly record struct Term(TermKind Kind, Edge A, Edge B);
}
