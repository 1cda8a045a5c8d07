using LiveScales.Theory.Catalogue;
using LiveScales.Theory.ModalColour;
using LiveScales.Theory.Pictures.Drawing;

namespace LiveScales.Theory.Pictures;

internal static class FlatPicture
{
    private const double Side = 480;
    private const int MostMarks = 26;

    /// <summary>What to show of the flat.</summary>
    [ParameterGroup]
    internal sealed record FlatFraming(
        [Parameter("The scale degree on the horizontal axis, from 1.", Min = 1)] int X = 2,
        [Parameter("The scale degree on the vertical axis.", Min = 1)] int Y = 3,
        [Parameter("More scales to mark, as A, B, C and so on.")] double[][]? Marks = null);

    [Function("plot/flat", "Random scales on a flat, coloured by sign vector, with the hyperplanes between, as SVG.",
        Example = "0 2 4 5 7 9 11 target_scale 0 2.04 3.86 4.98 7.02 8.84 10.88 seed 1")]
    public static string Draw(
        FlatSampler sampler, FlatFraming framing, Heading heading, Random random, CancellationToken cancellation)
    {
        var marks = Marks(sampler, framing.Marks ?? []);
        var view = new FlatView(sampler, framing.X, framing.Y, random, cancellation);
        var key = new FlatKey(view, sampler);
        double[][] scales = [.. view.Colours.SelectMany(colour => colour)];
        var bounds = Box.Around([.. scales.Concat(marks.Select(mark => mark.Scale)).Select(view.Place)]);
        // Both axes have one scale, so that angles and distances are true. A lone point gets a semitone of room.
        var middle = bounds.Centre;
        var half = Math.Max(bounds.Width, bounds.Height) / 2;
        if (half < 1e-9 * Math.Max(sampler.Edo, middle.Length))
            half = Math.Max(sampler.Edo / 12, middle.Length / 100);
        var chart = new Chart(heading.Title ?? "Random scales on one flat",
            Axis.Around($"Height of degree {framing.X}", middle.X - half, middle.X + half),
            Axis.Around($"Height of degree {framing.Y}", middle.Y - half, middle.Y + half), Side, Side, key.Width);

        foreach (var (colour, members) in view.Colours.Index())
            Array.ForEach(members, scale => FlatKey.Spot(chart.Svg, chart.Place(view.Place(scale)), colour));
        DrawBorders(chart, view);
        foreach (var (name, scale) in marks)
            Mark(chart.Svg, chart.Place(view.Place(scale)), name);
        key.Draw(chart.Svg, chart.Area.Right);
        return chart.Svg.ToString();
    }

    private static List<(string Name, double[] Scale)> Marks(FlatSampler sampler, double[][] others)
    {
        if (others.Length > MostMarks)
            throw new InputException($"marks: there are {others.Length}, and the limit is {MostMarks}");
        var set = new PeriodicScale(sampler.Set, sampler.Edo);
        List<(string, double[])> marks = [("set", sampler.Set)];
        if (sampler.TargetScale is not null)
            marks.Add(("target", sampler.TargetScale));
        marks.AddRange(others.Select((scale, i) => ($"{(char)('A' + i)}", set.Companion(scale, "marks").Pitches)));
        return marks;
    }

    /// <summary>
    /// Draws the borders between colours. Hyperplanes that coincide on the flat are drawn once, under the lowest row
    /// number.
    /// </summary>
    private static void DrawBorders(Chart chart, FlatView view)
    {
        var drawn = new List<Segment>();
        var labels = new List<Box>();
        foreach (var (row, through, heading) in view.Borders)
        {
            var at = chart.Place(through);
            var reach = new Point(heading.X, -heading.Y) * (2 * Side);
            if (new Segment(at - reach, at + reach).Within(chart.Area) is not { } line || drawn.Exists(line.Coincides))
                continue;
            drawn.Add(line);
            chart.Svg.Line(line, "soft dashed");
            Point[] ends = [line.To - line.Heading * 16, line.From + line.Heading * 16];
            if (Array.FindAll(ends, end => !labels.Exists(Svg.TagBox(end, $"{row}").Overlaps)) is [var free, ..])
            {
                labels.Add(Svg.TagBox(free, $"{row}"));
                chart.Svg.Tag(free, $"{row}");
            }
        }
    }

    private static void Mark(Svg svg, Point at, string name)
    {
        svg.Circle(at, 7, "paper");
        if (name == "target")
        {
            svg.Line(new Segment(at - new Point(5, 5), at + new Point(5, 5)), "ink");
            svg.Line(new Segment(at - new Point(5, -5), at + new Point(5, -5)), "ink");
        }
        else
        {
            svg.Circle(at, 5.5, "ink stroke");
        }
        // The set and its target are often close, so their names go on opposite sides.
        svg.Tag(at + new Point((name == "set" ? -1 : 1) * (11 + Theme.Width(name) / 2), 0), name);
    }
}
