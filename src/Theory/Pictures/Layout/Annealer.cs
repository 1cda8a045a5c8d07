using System.Runtime.InteropServices;
using LiveScales.Theory.Pictures.Drawing;

namespace LiveScales.Theory.Pictures.Layout;

/// <summary>
/// Moves nodes sideways on a grid to lessen their clutter, by simulated annealing. It is seeded and counts work
/// rather than time, so a scale always gets the same picture.
/// </summary>
internal sealed class Annealer
{
    private const int StopsPerColumn = 4;
    private const int MovesPerOrbit = 600;
    private const int MostRuns = 24;

    /// <summary>After this many runs, a diagram without a crossing is good enough.</summary>
    private const int FewestRuns = 3;

    private readonly Clutter clutter;
    private readonly Random random = new(1);
    private readonly Orbit[] orbits;

    public Annealer(Clutter clutter, NodePairing[] symmetries)
    {
        this.clutter = clutter;
        orbits = [.. NodePairing.Orbits(Nodes.Length, symmetries).Select(members =>
        {
            var moves = new bool[Nodes.Length];
            foreach (var member in members)
                moves[member.Node] = true;
            return new Orbit(members,
                [.. clutter.Terms.Where(t => moves[t.A.From] || moves[t.A.To] || moves[t.B.From] || moves[t.B.To])]);
        })];
    }

    private Box[] Nodes => clutter.Diagram.Nodes;

    /// <summary>The best of several runs that together weigh about <paramref name="work"/> terms.</summary>
    public (Diagram Diagram, double Clutter) Search(double work, CancellationToken cancellation)
    {
        Array.ForEach(orbits, orbit => Put(orbit, 0));
        var best = Snapshot();
        var free = Array.FindAll(orbits, orbit => orbit.Members[0].Sign != 0);
        if (free.Length == 0)
            return best;
        var affordable = work / (3 * free.Average(orbit => orbit.Terms.Length));
        var moves = (int)Math.Clamp(affordable, 4 * free.Length, MovesPerOrbit * free.Length);
        for (var run = 0; run < Math.Clamp((int)(affordable / moves), 1, MostRuns); run++)
        {
            var reach = StopsPerColumn * Math.Max(2, Nodes.Length / 2);
            Array.ForEach(free, orbit => Put(orbit, random.Next(-reach, reach + 1)));
            for (var move = 0; move < moves; move++)
            {
                cancellation.ThrowIfCancellationRequested();
                TryMove(free, reach, 2 * Clutter.Crossing * Math.Pow(0.001, (double)move / moves));
            }
            var result = Snapshot();
            if (result.Clutter < best.Clutter)
                best = result;
            if (run + 1 >= FewestRuns && best.Clutter < Clutter.Crossing)
                break;
        }
        return best;
    }

    private void TryMove(Orbit[] free, int reach, double temperature)
    {
        var orbit = free[random.Next(free.Length)];
        var other = free[random.Next(free.Length)];
        var stop = orbit.Stop;
        var otherStop = other.Stop;
        var change = random.Next(5) switch
        {
            0 => Move(orbit, random.Next(-reach, reach + 1)),
            1 => Move(orbit, otherStop) + Move(other, stop),
            2 => Move(orbit, random.Next(2) == 0 ? -stop : otherStop),
            _ => Move(orbit, stop + random.Next(1, StopsPerColumn) * (2 * random.Next(2) - 1)),
        };
        if (change > 0 && random.NextDouble() >= Math.Exp(-change / temperature))
        {
            Put(other, otherStop);
            Put(orbit, stop);
        }
    }

    private double Move(Orbit orbit, int stop)
    {
        var before = clutter.Of(orbit.Terms);
        Put(orbit, stop);
        return clutter.Of(orbit.Terms) - before;
    }

    private void Put(Orbit orbit, int stop)
    {
        orbit.Stop = stop;
        foreach (var (node, sign) in orbit.Members)
        {
            ref var box = ref Nodes[node];
            box = box with { Centre = box.Centre with { X = sign * stop * clutter.Column / StopsPerColumn } };
        }
    }

    private (Diagram Diagram, double Clutter) Snapshot() =>
        (clutter.Diagram with { Nodes = [.. Nodes] }, clutter.Of(CollectionsMarshal.AsSpan(clutter.Terms)));

    /// <summary>Nodes that a symmetry ties together, and the terms that change when they move.</summary>
    private sealed record Orbit((int Node, int Sign)[] Members, Clutter.Term[] Terms)
    {
        public int Stop { get; set; }
    }
}
