using LiveScales.Theory.ModalColour;
using LiveScales.Theory.Pictures.Drawing;

namespace LiveScales.Theory.Pictures;

/// <summary>The symbol of each colour on a flat, and the key that explains them.</summary>
internal sealed class FlatKey
{
    private const double LineHeight = 19;
    private const int Shapes = 3;
    private const int MostStepsListed = 12;

    /// <summary>Each hue comes in every shape; rarer colours share a grey dot.</summary>
    private static readonly int Symbols = Shapes * Theme.Hues.Length;

    private readonly List<(int? Colour, string Text)> lines = [];

    public FlatKey(FlatView view, FlatSampler sampler)
    {
        // Only in this arrangement do all scales of a colour have their steps in one order of size.
        var listSteps = sampler.Set.Length <= MostStepsListed && (sampler.Ineqmat?.Equals(Arrangement.Mct) ?? true);
        lines.Add((null, listSteps ? "Steps ranked by size (count)" : "Colours (count)"));
        foreach (var (colour, scales) in view.Colours.Take(Symbols).Index())
        {
            var ranks = new PeriodicScale(scales[0], sampler.Edo).SizeRanks(1, new Tolerance(sampler.Rounder));
            var name = listSteps ? string.Join(' ', ranks.Select(rank => rank + 1)) : $"colour {colour + 1}";
            lines.Add((colour, $"{name} ({scales.Length})"));
        }
        if (view.Colours.Skip(Symbols).ToList() is [_, ..] rare)
            lines.Add((Symbols, $"{rare.Count} more ({rare.Sum(scales => scales.Length)})"));
        if (view.Borders.Length > 0)
            lines.Add((null, "Dashed: hyperplanes, by row"));
        if (view.HiddenBorders > 0)
            lines.Add((null, $"Hyperplanes not edge on: {view.HiddenBorders}"));
    }

    public double Width => 36 + lines.Max(line => Theme.Width(line.Text));

    /// <summary>Draws a colour's symbol. Neighbours in the key differ in shape as well as hue.</summary>
    public static void Spot(Svg svg, Point at, int colour, double radius = 2.6)
    {
        var style = colour < Symbols ? $"hue{colour % Theme.Hues.Length}" : "soft";
        var corners = colour < Symbols ? 2 + (colour + colour / Theme.Hues.Length) % Shapes : 2;
        var outline = Enumerable.Range(0, corners).Select(i => at + Point.OnDial((double)i / corners, 1.45 * radius));
        if (corners == 2)
            svg.Circle(at, radius, style);
        else
            svg.Polygon(outline, style);
    }

    public void Draw(Svg svg, double left)
    {
        foreach (var (line, (colour, text)) in lines.Index())
        {
            var at = new Point(left + 26, 8 + line * LineHeight);
            if (colour is null)
            {
                svg.Text(at + new Point(-5, line == 0 ? 0 : 10), text, "soft", "start");
                continue;
            }
            Spot(svg, at, colour.Value, 4.4);
            svg.Text(at + new Point(12, 0), text, "ink", "start");
        }
    }
}
