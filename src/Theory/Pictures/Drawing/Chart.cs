using System.Globalization;

namespace LiveScales.Theory.Pictures.Drawing;

/// <summary>One direction of a chart. For a logarithmic one, plot logarithms and label the ticks to suit.</summary>
internal sealed record Axis(string Name, double Min, double Max, (double Value, string Label)[] Ticks)
{
    public double Range => Max - Min;

    /// <summary>Makes an axis with a little room beyond the values, and about six round ticks.</summary>
    public static Axis Around(string name, double least, double most, double finestTick = 0)
    {
        var size = Math.Max(Math.Abs(least), Math.Abs(most));
        var room = most - least > Math.Max(size * 1e-10, 1e-100) ? (most - least) * 0.04 : Math.Max(size * 0.1, 0.5);
        var rough = Math.Max((most - least + 2 * room) / 8, finestTick);
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = power * (rough / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
        var first = Math.Ceiling((least - room) / step);
        return new Axis(name, least - room, most + room, [.. Enumerable.Range(0, 10)
            .Select(i => (first + i) * step + 0.0)
            .TakeWhile(value => value <= most + room)
            .Select(value => (value, value.ToString("G13", CultureInfo.InvariantCulture)))]);
    }

    public double Share(double value) => (value - Min) / Range;
}

/// <summary>A picture with two axes and a grid, to plot values on.</summary>
internal sealed class Chart
{
    private readonly Axis x;
    private readonly Axis y;

    public Chart(string title, Axis x, Axis y, double width, double height, double legendWidth = 0)
    {
        this.x = x;
        this.y = y;
        var left = 32 + y.Ticks.Select(tick => Theme.Width(tick.Label)).DefaultIfEmpty().Max();
        Area = new Box(new Point(left + width / 2, height / 2), width, height);
        Svg = new Svg(Area.Right + legendWidth + 8, height + 44, title);
        var labelledTo = double.NegativeInfinity;
        foreach (var (value, label) in x.Ticks)
        {
            var foot = Place(new Point(value, y.Min));
            Svg.Line(new Segment(foot, foot with { Y = Area.Top }), "faint");
            if (foot.X - Theme.Width(label) / 2 < labelledTo)
                continue;
            Svg.Text(foot + new Point(0, 14), label, "soft");
            labelledTo = foot.X + Theme.Width(label) / 2 + 6;
        }
        foreach (var (value, label) in y.Ticks)
        {
            var foot = Place(new Point(x.Min, value));
            Svg.Line(new Segment(foot, foot with { X = Area.Right }), "faint");
            Svg.Text(foot - new Point(8, 0), label, "soft", "end");
        }
        Svg.Polyline([new(Area.Left, Area.Top), new(Area.Left, Area.Bottom), new(Area.Right, Area.Bottom)], "soft");
        Svg.Text(new Point(Area.Centre.X, Area.Bottom + 37), x.Name);
        Svg.UprightText(new Point(6, Area.Centre.Y), y.Name, "ink");
    }

    public Svg Svg { get; }

    public Box Area { get; }

    public Point Place(Point values) =>
        new(Area.Left + x.Share(values.X) * Area.Width, Area.Bottom - y.Share(values.Y) * Area.Height);
}
