using LiveScales.Theory.Catalogue;
using LiveScales.Theory.ModalColour;
using LiveScales.Theory.Pictures.Drawing;

namespace LiveScales.Theory.Pictures;

internal static class FlatPicture
{
    private const double Side = 480;
    private const double KeyLine = 19;
    private const int MostMarks = 26;

    /// <summary>A dot, a triangle or a diamond in each hue; rarer colours share grey.</summary>
    private static readonly int NamedColours = 3 * Theme.Hues.Length;

    /// <summary>What to show of the flat.</summary>
    [ParameterGroup]
    internal sealed record Framing(
        [Parameter("The scale degree on the horizontal axis, from 1.", Min = 1)] int X = 2,
        [Parameter("The scale degree on the vertical axis.", Min = 1)] int Y = 3,
        [Parameter("More scales to mark, as A, B, C and so on.")] double[][]? Marks = null);

    [Function("plot/flat", "Random scales on a flat, coloured by sign vector, with the hyperplanes between, as SVG.",
        Example = "0 2 4 5 7 9 11 target_scale 0 2.04 3.86 4.98 7.02 8.84 10.88 seed 1")]
    public static string Draw(FlatSampler sampler, Framing framing, Heading heading, Random random, CancellationToken cancellation)
    {
        var marks = Marks(sampler, framing.Marks ?? []);
        var view = new FlatView(sampler, framing.X, framing.Y, random, cancellation);
        var points = view.Colours.SelectMany(colour => colour).Concat(marks.Select(mark => mark.Scale)).Select(view.Place).ToList();
        var (low, high) = (new Point(points.Min(p => p.X), points.Min(p => p.Y)), new Point(points.Max(p => p.X), points.Max(p => p.Y)));
        // Both axes have one scale, so that angles and distances are true.
        var (middle, half) = ((low + high) * 0.5, Math.Max(high.X - low.X, high.Y - low.Y) / 2);
        half = half > 1e-9 * Math.Max(sampler.Edo, middle.Length) ? half : Math.Max(sampler.Edo / 12, middle.Length / 100);
        var key = Key(view, sampler);
        var chart = new Chart(heading.Title ?? $"{points.Count - marks.Count} scales on one flat",
            Axis.Around($"Height of degree {framing.X}", middle.X - half, middle.X + half),
            Axis.Around($"Height of degree {framing.Y}", middle.Y - half, middle.Y + half),
            Side, Side, 44 + key.Max(line => Theme.Width(line.Text)));

        foreach (var (colour, scales) in view.Colours.Index())
            Array.ForEach(scales, scale => Spot(chart.Svg, chart.Place(view.Place(scale)), colour));
        DrawBorders(chart, view);
        foreach (var (name, scale) in marks)
            Mark(chart, chart.Place(view.Place(scale)), name);
        foreach (var (line, (colour, text)) in key.Index())
        {
            var at = new Point(chart.Area.Right + 26, 8 + line * KeyLine);
            if (colour is not null)
                Spot(chart.Svg, at, colour.Value, 1.7);
            chart.Svg.Text(at + new Point(colour is null ? -5 : 12, 0), text, colour is null ? "soft" : "ink", "start");
        }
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
        return [.. marks, .. others.Select((scale, i) => ($"{(char)('A' + i)}", set.Companion(scale, "marks").Pitches))];
    }

    private static List<(int? Colour, string Text)> Key(FlatView view, FlatSampler sampler)
    {
        var showSteps = sampler.Set.Length <= 12 && (sampler.Ineqmat ?? Arrangement.Mct) == Arrangement.Mct;
        List<(int?, string)> key = [(null, showSteps ? "Scales: steps, smallest as 1" : "Scales of each colour")];
        foreach (var (colour, scales) in view.Colours.Take(NamedColours).Index())
        {
            var ranks = new PeriodicScale(scales[0], sampler.Edo).StepRanks(new Tolerance(sampler.Rounder / 2));
            key.Add((colour, $"{scales.Length}" + (showSteps ? ": " + string.Join(' ', ranks.Select(rank => rank + 1)) : "")));
        }
        if (view.Colours[Math.Min(NamedColours, view.Colours.Length)..] is [_, ..] rare)
            key.Add((NamedColours, $"{rare.Sum(scales => scales.Length)} in rarer colours ({rare.Length})"));
        key.Add((null, ""));
        if (view.Borders.Length > 0)
            key.Add((null, "Dashed: hyperplanes, by row"));
        if (view.HiddenBorders > 0)
            key.Add((null, $"Hyperplanes not seen edge on: {view.HiddenBorders}"));
        return key;
    }

    /// <summary>Hyperplanes that coincide on the flat are drawn once, under the lowest row number.</summary>
    private static void DrawBorders(Chart chart, FlatView view)
    {
        var (drawn, labels) = (new List<Point>(), new List<Box>());
        foreach (var (row, through, heading) in view.Borders)
        {
            var (at, reach) = (chart.Place(through), new Point(heading.X, -heading.Y) * (2 * Side));
            if (new Segment(at - reach, at + reach).Within(chart.Area) is not { } line
                || drawn.Exists(middle => (middle - line.At(0.25)).Length < 0.1 || (middle - line.At(0.75)).Length < 0.1))
            {
                continue;
            }
            drawn.Add(line.At(0.25));
            chart.Svg.Line(line, "soft dashed");
            labels.AddRange(new[] { line.To - line.Heading * 16, line.From + line.Heading * 16 }
                .Select(end => new Box(end, Theme.Width($"{row}") + 6, 15))
                .Where(box => !labels.Exists(box.Overlaps))
                .Take(1)
                .Select(box => Tag(chart.Svg, box, $"{row}"))
                .ToList());
        }
    }

    private static void Mark(Chart chart, Point at, string name)
    {
        var svg = chart.Svg;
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
        var width = Theme.Width(name) + 6;
        Tag(svg, new Box(at + new Point((name == "set" ? -1 : 1) * (9 + width / 2), 0), width, 15), name);
    }

    private static Box Tag(Svg svg, Box box, string text)
    {
        svg.Rectangle(box, "paper", 0.9);
        svg.Text(box.Centre, text);
        return box;
    }

    private static void Spot(Svg svg, Point at, int colour, double zoom = 1)
    {
        var style = colour < NamedColours ? $"hue{colour % Theme.Hues.Length}" : "soft";
        var corners = colour < NamedColours ? colour / Theme.Hues.Length + 2 : 2;
        if (corners == 2)
            svg.Circle(at, 2.6 * zoom, style);
        else
            svg.Polygon(Enumerable.Range(0, corners).Select(i => at + Point.OnDial((double)i / corners, 3.8 * zoom)), style);
    }
}
