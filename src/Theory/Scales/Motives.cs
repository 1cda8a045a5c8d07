using System.Runtime.InteropServices;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>A figure that a melody contains.</summary>
/// <param name="Motive">The degrees from each of its notes to the next.</param>
/// <param name="Incidence">How often it occurs.</param>
public readonly record struct MotiveCount(int[] Motive, int Incidence);

/// <summary>The figures that recur in a melody, on any degree of the scale.</summary>
public static class Motives
{
    private const int MostNotes = 8;

    /// <summary>Every figure of 2 to 8 notes: commonest first, then longest, then earliest.</summary>
    [Function("scale/motives_diatonic", "The figures of 2 to 8 notes in a melody, commonest first.",
        Example = Examples.Major + " melody 0 2 4 2 4 5")]
    public static MotiveCount[] MotivesDiatonic(
        this EdoScale scale,
        [Melody] int[] melody,
        [Parameter("Also counts figures whose notes are not adjacent.")] bool allowSkips = false,
        CancellationToken cancellation = default)
    {
        var degrees = new int[melody.Length];
        for (var i = 0; i < degrees.Length; i++)
            degrees[i] = ScaleChecks.Pitch(scale.DegreeOf(melody[i], nameof(melody)), nameof(melody));
        var occurrences = allowSkips ? Subsets.Count(melody.Length, 2, MostNotes) : (MostNotes - 1.0) * melody.Length;
        Workload.RequireResults(occurrences, "use a shorter melody");

        var tree = new MotiveTree(degrees, allowSkips, (int)Math.Min(occurrences, 1024), cancellation);
        for (var last = 1; last < degrees.Length; last++)
            tree.CountEndingAt(last, parent: 0);
        return tree.Ranked();
    }

    /// <summary>
    /// Motives read backwards, so that each is one move added to a shorter one, and is met earliest first.
    /// </summary>
    private sealed class MotiveTree(int[] degrees, bool allowSkips, int capacity, CancellationToken cancellation)
    {
        private readonly List<MotiveNode> nodes = new(capacity + 1) { default };
        private readonly Dictionary<long, int> children = new(capacity);

        public void CountEndingAt(int note, int parent)
        {
            cancellation.ThrowIfCancellationRequested();
            var length = nodes[parent].Length + 1;
            for (var before = allowSkips ? 0 : Math.Max(0, note - 1); before < note; before++)
            {
                var move = degrees[note] - degrees[before];
                // A long hashes as the XOR of its halves; the odd multiplier keeps keys distinct and spreads them.
                var key = ((long)parent << 32 | (uint)move) * 0x2545F4914F6CDD1D;
                ref var child = ref CollectionsMarshal.GetValueRefOrAddDefault(children, key, out var known);
                if (!known)
                {
                    child = nodes.Count;
                    nodes.Add(new(parent, move, length, 0));
                }
                CollectionsMarshal.AsSpan(nodes)[child].Incidence++;
                if (length < MostNotes - 1)
                    CountEndingAt(before, child);
            }
        }

        public MotiveCount[] Ranked()
        {
            var ranks = new long[nodes.Count - 1];
            for (var i = 1; i < nodes.Count; i++)
                ranks[i - 1] = -(long)(nodes[i].Incidence * MostNotes + nodes[i].Length) << 32 | (uint)i;
            Array.Sort(ranks);
            return Array.ConvertAll(ranks, rank => Read(nodes[(int)rank]));
        }

        private MotiveCount Read(MotiveNode first)
        {
            var moves = new int[first.Length];
            var node = first;
            for (var i = 0; i < moves.Length; i++)
            {
                moves[i] = node.Move;
                node = nodes[node.Parent];
            }
            return new(moves, first.Incidence);
        }

        private record struct MotiveNode(int Parent, int Move, int Length, int Incidence);
    }
}
