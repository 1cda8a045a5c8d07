using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.ModalColour;

/// <summary>Which flat to fill with random scales, and how: shared by the query and the picture.</summary>
[ParameterGroup]
internal sealed record FlatSampler(
    [Pitches] double[] Set,
    [Parameter("A scale on the wanted flat. Without a target, the set's own flat.")] double[]? TargetScale = null,
    [Parameter("The row numbers of the flat's hyperplanes, if no target_scale.", Min = 1)] int[]? TargetRows = null,
    [StartZero] bool StartZero = true,
    [Ineqmat] Arrangement? Ineqmat = null,
    [Octave] double Edo = 12,
    [Rounder] int Rounder = 10,
    [Magnitude] double Magnitude = 2,
    [Parameter("How far from the set, before projection. By default 1, or with no target anything up to the set's "
        + "distance from the even scale.", Min = 0, Max = ColourChecks.Largest)] double? Distance = null)
{
    /// <summary>The scales, one to a column, with the space and the flat that they lie in.</summary>
    public (double[][] Columns, ColourSpace Space, Flat Flat) Draw(Random random, CancellationToken cancellation)
    {
        var scale = new PeriodicScale(Set, Edo);
        var count = RandomScales.Count(Set, Magnitude);
        var radius = Radius(scale, random);
        var space = new ColourSpace(scale, Ineqmat, Rounder, cancellation);
        var flat = TargetScale is not null
            ? space.FlatOf(scale.Companion(TargetScale, "target_scale").Pitches, "target_scale")
            : TargetRows is not null ? space.FlatOn(TargetRows) : space.FlatOf(Set, "set");

        // Projection is affine, so the set is projected once and only each small offset after that.
        Workload.RequireSteps(2.0 * count * Set.Length * flat.Directions.Length, "lower the magnitude");
        var centre = flat.Project(Set);
        var columns = RandomScales.Scatter(centre, count, radius, random, (point, offset) =>
        {
            cancellation.ThrowIfCancellationRequested();
            flat.Slide(point, offset);
            for (var degree = point.Length - 1; StartZero && degree >= 0; degree--)
                point[degree] -= point[0];
        });
        return (columns, space, flat);
    }

    private Func<double> Radius(PeriodicScale scale, Random random)
    {
        if (Distance is not null || TargetScale is not null || TargetRows is not null)
        {
            var distance = ColourChecks.Within(Distance ?? 1, "distance", 0);
            return () => distance;
        }
        var reach = Motion.Length(scale.ByDegree(degree => scale.Interval(0, degree) - scale.Even(degree)));
        return () => reach * random.NextDouble();
    }
}
