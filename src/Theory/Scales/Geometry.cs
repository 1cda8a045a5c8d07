using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>A scale as a polygon in a circle, with pitch 0 at the top and pitch rising clockwise.</summary>
public static class Geometry
{
    /// <summary>The radius of a circle whose area is 1.</summary>
    public const double UnitAreaRadius = 0.56418958354776;

    private const double Furthest = 1e9;

    /// <summary>The x and y of each note.</summary>
    [Function("scale/coordinates", "The x and y of each note on a circle.", Example = "0 3 7")]
    public static double[][] Coordinates(
        this EdoScale scale,
        [Parameter("The centre's x and y; 0 0 if left out.")] double[]? circleCenter = null,
        [Radius] double r = UnitAreaRadius)
    {
        ScaleChecks.InRange(r, 0, Furthest);
        var (x, y) = circleCenter switch
        {
            null => (0, 0),
            [var across, var up] when double.IsFinite(across + up) => (across, up),
            _ => throw ScaleChecks.Error(nameof(circleCenter), "must be two numbers, x and y"),
        };
        var points = new double[scale.Count][];
        for (var i = 0; i < points.Length; i++)
        {
            var (sin, cos) = Math.SinCos(Math.Tau * scale.Notes[i] / scale.Edo);
            points[i] = [x + r * sin, y + r * cos];
        }
        return points;
    }

    /// <summary>The polygon's area; by default, as a share of the circle's.</summary>
    [Function("scale/area", "The area of the scale's polygon.", Example = Examples.Major)]
    public static double Area(this EdoScale scale, [Radius] double r = UnitAreaRadius)
    {
        ScaleChecks.InRange(r, 0, Furthest);
        // A scale has few step sizes, so in sorted order most triangles repeat the one before.
        var sum = 0.0;
        var size = 0;
        var sine = 0.0;
        foreach (var step in Ranking.Sort(scale.WriteSteps(stackalloc int[scale.Count])))
        {
            if (step != size)
            {
                size = step;
                sine = Math.Sin(Math.Tau * step / scale.Edo);
            }
            sum += sine;
        }
        return r * r / 2 * Math.Abs(sum);
    }

    private sealed class RadiusAttribute : ParameterAttribute
    {
        public RadiusAttribute() : base("The circle's radius; the default gives it an area of 1.")
        {
            Min = 0;
            Max = Furthest;
        }
    }
}
