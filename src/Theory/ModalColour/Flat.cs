using MathNet.Numerics.LinearAlgebra;

namespace LiveScales.Theory.ModalColour;

/// <summary>
/// The scales that lie on some hyperplanes at once. A regular scale lies on thousands of dependent ones, so the
/// work is done on AᵀA, which has one row for each note: its null space is the flat's directions, and its other
/// eigenvectors give the pseudo-inverse.
/// </summary>
internal sealed class Flat
{
    /// <summary>An eigenvalue this far below the largest is rounding error.</summary>
    private const double NullRatio = 1e-12;

    /// <summary>
    /// A projection is made several times. Forming AᵀA costs digits, which a second and third projection win back.
    /// </summary>
    private const int Passes = 3;

    private readonly Hyperplane[] rows;
    private readonly (double[] Axis, double Eigenvalue)[] normals;
    private readonly double edo;
    private readonly string name;

    /// <param name="rows">The hyperplanes.</param>
    /// <param name="size">The number of notes.</param>
    /// <param name="edo">The octave.</param>
    /// <param name="name">The parameter to blame if the hyperplanes do not meet.</param>
    public Flat(Hyperplane[] rows, int size, double edo, string name)
    {
        Workload.RequireSteps(
            20.0 * size * size * size + rows.Sum(row => Math.Pow(row.Terms.Length, 2)), "use fewer notes");
        this.rows = rows;
        this.edo = edo;
        this.name = name;
        var gram = new double[size * size];
        foreach (var row in rows)
        {
            var share = Share(row);
            foreach (var (i, first) in row.Terms)
            {
                foreach (var (k, second) in row.Terms)
                    gram[i * size + k] += first * second * share;
            }
        }
        var evd = Matrix<double>.Build.Dense(size, size, gram).Evd(Symmetricity.Symmetric);
        var axes = evd.EigenVectors.ToColumnArrays().Zip(evd.EigenValues, (axis, value) => (axis, value.Real)).ToList();
        var noise = axes.Max(pair => pair.Real) * NullRatio;
        normals = [.. axes.Where(pair => pair.Real > noise)];
        Directions = [.. axes.Where(pair => pair.Real <= noise).Select(pair => pair.axis)];
    }

    /// <summary>An orthonormal basis of the motions that stay on the flat.</summary>
    public double[][] Directions { get; }

    /// <summary>The point of the flat nearest to the pitches.</summary>
    public double[] Project(double[] pitches)
    {
        var point = pitches.ToArray();
        for (var pass = 0; pass < Passes; pass++)
        {
            var pull = new double[point.Length];
            foreach (var row in rows)
            {
                var miss = row.At(point, edo) * Share(row);
                foreach (var (degree, weight) in row.Terms)
                    pull[degree] += weight * miss;
            }
            foreach (var (axis, eigenvalue) in normals)
                Motion.Add(point, axis, -Motion.Dot(axis, pull) / eigenvalue);
        }
        var slack = 1e-9 * Math.Max(edo, point.Max(Math.Abs));
        return Array.TrueForAll(rows, row => Math.Abs(row.At(point, edo)) <= slack * Math.Sqrt(row.SquaredLength))
            ? point
            : throw new InputException($"{name}: its hyperplanes have no point in common");
    }

    /// <summary>Adds to the point the part of the motion that stays on the flat.</summary>
    public void Slide(Span<double> point, ReadOnlySpan<double> motion)
    {
        foreach (var direction in Directions)
            Motion.Add(point, direction, Motion.Dot(direction, motion));
    }

    /// <summary>Makes every row count alike, however it was scaled. A row without weights counts for nothing.</summary>
    private static double Share(Hyperplane row)
    {
        var squared = row.SquaredLength;
        return squared > 1e-200 ? 1 / squared : 0;
    }
}
