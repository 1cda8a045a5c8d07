using LiveScales.Theory.ModalColour;
using LiveScales.Theory.Pictures.Drawing;
using MathNet.Numerics.LinearAlgebra;

namespace LiveScales.Theory.Pictures;

/// <summary>Random scales on a flat, seen in the plane of two of their degrees.</summary>
internal sealed class FlatView
{
    private const int MostScales = 20_000;

    private readonly FlatSampler sampler;
    private readonly int x;
    private readonly int y;

    /// <summary>Draws the scales for a view of two degrees, which count from 1.</summary>
    public FlatView(FlatSampler sampler, int xDegree, int yDegree, Random random, CancellationToken cancellation)
    {
        var size = ColourChecks.Pitches(sampler.Set, "set").Length;
        this.sampler = sampler;
        x = (int)ColourChecks.Within(xDegree, "x", 1, size) - 1;
        y = (int)ColourChecks.Within(yDegree, "y", 1, size) - 1;
        if (x == y)
            throw new InputException("y: must be another degree than x");
        var count = RandomScales.Count(sampler.Set, sampler.Magnitude);
        if (count > MostScales)
            throw new InputException($"magnitude: gives {count} scales, and the limit for a picture is {MostScales}");

        var (columns, space, flat) = sampler.Draw(random, cancellation);
        Workload.RequireRows(columns[0].Length, space.Rows.Length, "lower the magnitude");
        double[][] scales = [.. columns[0].Select((_, column) => Array.ConvertAll(columns, row => row[column]))];
        Colours = [.. scales
            .GroupBy(scale => string.Concat(space.Signs(scale).Select(sign => (char)('1' + sign))))
            .Select(colour => colour.ToArray())
            .OrderByDescending(colour => colour.Length)];

        var directions = sampler.StartZero ? [.. flat.Directions.Select(PeriodicScale.FromZero)] : flat.Directions;
        var signs = Array.ConvertAll(Colours, colour => space.Signs(colour[0]));
        cancellation.ThrowIfCancellationRequested();
        var dividing = space.Rows.Index().Where(row => signs.Any(s => s[row.Index] != signs[0][row.Index])).ToList();
        Borders = dividing.Count == 0 || directions.Length == 0 ? [] : [.. Trace(dividing, directions, scales[0])];
        HiddenBorders = dividing.Count - Borders.Length;
    }

    /// <summary>The scales, grouped by sign vector, the commonest first.</summary>
    public double[][][] Colours { get; }

    /// <summary>The hyperplanes that divide the scales and are seen edge on, by row number.</summary>
    public (int Row, Point Through, Point Heading)[] Borders { get; }

    /// <summary>Counts the hyperplanes that divide the scales, but depend on degrees that are not shown.</summary>
    public int HiddenBorders { get; }

    public Point Place(double[] scale) =>
        new Point(scale[x], scale[y]) - new Point(scale[0], scale[0]) * (sampler.StartZero ? 1 : 0);

    /// <summary>
    /// Finds a hyperplane's line in the picture. A hyperplane is a line if, on the flat, its form depends on the two
    /// plotted degrees alone.
    /// </summary>
    private IEnumerable<(int, Point, Point)> Trace(
        List<(int, Hyperplane)> rows, double[][] directions, double[] sample)
    {
        var plotted = Matrix<double>.Build.DenseOfRowArrays(directions.Select(d => new[] { d[x], d[y] }));
        // The small ridge picks the perpendicular when the flat is itself a line.
        var solver = (plotted.TransposeThisAndMultiply(plotted) + Matrix<double>.Build.DenseIdentity(2) * 1e-9)
            .Cholesky();
        foreach (var (index, row) in rows)
        {
            var change = Vector<double>.Build.DenseOfEnumerable(directions.Select(direction => row.Along(direction)));
            var slope = solver.Solve(plotted.TransposeThisAndMultiply(change));
            if (!((plotted * slope - change).L2Norm() < 1e-5 * change.L2Norm()))
                continue;
            var normal = new Point(slope[0], slope[1]) * (1 / slope.L2Norm());
            var through = Place(sample) - normal * (row.At(sample, sampler.Edo) / slope.L2Norm());
            yield return (index + 1, through, new Point(-normal.Y, normal.X));
        }
    }
}
