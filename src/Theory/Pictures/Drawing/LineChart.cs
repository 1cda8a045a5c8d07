namespace LiveScales.Theory.Pictures.Drawing;

internal static class LineChart
{
    private const int MostDots = 100;

    /// <summary>Joins values that are in order of x and lie within the axes.</summary>
    public static string Draw(string title, IEnumerable<Point> values, Axis x, Axis y)
    {
        var chart = new Chart(title, x, y, 600, 280);
        var points = Thinned(values.Select(chart.Place)).ToList();
        chart.Svg.Polyline(points, "hue0");
        if (points.Count <= MostDots)
            points.ForEach(point => chart.Svg.Circle(point, 3, "hue0"));
        return chart.Svg.ToString();
    }

    /// <summary>Keeps the extremes of each column of pixels, so a long list is small and loses no peak.</summary>
    private static IEnumerable<Point> Thinned(IEnumerable<Point> points) => points
        .GroupBy(point => (int)point.X)
        .SelectMany(column => new[] { column.MinBy(p => p.Y), column.MaxBy(p => p.Y) }.Distinct().OrderBy(p => p.X));
}
