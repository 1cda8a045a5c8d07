namespace LiveScales.Theory.Pictures.Layout;

/// <summary>Pairs each node with an image, whose x is the node's times <paramref name="Sign"/>.</summary>
internal sealed record NodePairing(int[] Image, int Sign)
{
    private const int MostOfEachKind = 4;
    private const int MostSteps = 5000;

    /// <summary>Heights within this many pixels count as level, since the eye cannot tell them apart.</summary>
    private const double LevelWithin = 0.5;

    /// <summary>
    /// The sets of symmetries that a drawing could have, best first: two at once; one (left to right, top to
    /// bottom or a half turn); none. A chain is its own mirror image, which puts it on a straight line.
    /// </summary>
    public static IEnumerable<NodePairing[][]> Tiers(double[] heights, Edge[] edges)
    {
        NodePairing[] mirrors = [.. Pairings(heights, edges, reverses: false).Select(p => new NodePairing(p, -1))];
        NodePairing[] flips = [.. Pairings(heights, edges, reverses: true)
            .SelectMany(pairing => new NodePairing[] { new(pairing, 1), new(pairing, -1) })];
        yield return [.. mirrors.SelectMany(mirror => flips.Where(flip => flip.Sign > 0), (a, b) => new[] { a, b })];
        yield return [.. mirrors.Concat(flips).Select(symmetry => new[] { symmetry })];
        yield return [[]];
    }

    /// <summary>The nodes that move together, each with the sign of its x. A sign of 0 pins it to the axis.</summary>
    public static List<(int Node, int Sign)[]> Orbits(int count, NodePairing[] symmetries)
    {
        var orbits = new List<(int Node, int Sign)[]>();
        var signs = new int[count];
        for (var first = 0; first < count; first++)
        {
            if (signs[first] != 0)
                continue;
            List<int> members = [first];
            var pinned = false;
            signs[first] = 1;
            for (var i = 0; i < members.Count; i++)
            {
                foreach (var symmetry in symmetries)
                {
                    var image = symmetry.Image[members[i]];
                    var sign = symmetry.Sign * signs[members[i]];
                    pinned |= signs[image] == -sign;
                    if (signs[image] == 0)
                    {
                        members.Add(image);
                        signs[image] = sign;
                    }
                }
            }
            orbits.Add([.. members.Select(node => (node, pinned ? 0 : signs[node]))]);
        }
        return orbits;
    }

    /// <summary>A few ways to swap nodes in pairs so that edges go to edges, found by backtracking.</summary>
    private static List<int[]> Pairings(double[] heights, Edge[] edges, bool reverses)
    {
        var ends = heights.Min() + heights.Max();
        var joined = edges.ToHashSet();
        var image = Array.ConvertAll(heights, _ => -1);
        var found = new List<int[]>();
        var steps = 0;
        Extend();
        return found;

        void Extend()
        {
            var node = Array.IndexOf(image, -1);
            if (node < 0)
                found.Add([.. image]);
            for (var other = image.Length - 1; node >= 0 && other >= node; other--)
            {
                var level = reverses ? ends - heights[node] : heights[node];
                if (image[other] >= 0 || Math.Abs(heights[other] - level) > LevelWithin)
                    continue;
                if (found.Count == MostOfEachKind || steps > MostSteps)
                    return;
                steps++;
                image[node] = other;
                image[other] = node;
                if (KeepsEdges(node) && KeepsEdges(other))
                    Extend();
                image[node] = -1;
                image[other] = -1;
            }
        }

        bool KeepsEdges(int node) => Enumerable.Range(0, image.Length).All(other => image[other] < 0
            || (Keeps(node, other) && Keeps(other, node)));

        bool Keeps(int from, int to) => joined.Contains(new Edge(from, to))
            == joined.Contains(reverses ? new Edge(image[to], image[from]) : new Edge(image[from], image[to]));
    }
}
