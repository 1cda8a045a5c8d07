using LiveScales.Theory.Catalogue;
using LiveScales.Theory.ModalColour;
using LiveScales.Theory.Pictures.Drawing;

namespace LiveScales.Theory.Pictures;

internal static class IntervalsPicture
{
    private const int MostNotes = 72;
    private const double RowHeight = 30;
    private const double Left = 48;
    private const double KeyWidth = 330;

    /// <summary>The deepest tint is pale enough for the ink to stay legible.</summary>
    private const double DeepestTint = 0.6;

    [Function("plot/intervals", "The interval matrix, tinted by how wide or narrow each interval is, as SVG.",
        Example = "0 2 3 5 7 8 11")]
    public static string Draw(
        [Pitches] double[] set, Heading heading, [Octave] double edo = 12, [Digits] int numdigits = 2)
    {
        ColourChecks.AtMostNotes(set, "set", MostNotes);
        var scale = new PeriodicScale(set, edo);
        var cells = (
            from span in Enumerable.Range(1, scale.Size - 1)
            from mode in Enumerable.Range(0, scale.Size)
            let size = scale.Interval(mode, span)
            select (span, mode, Text: Notation.Number(size, numdigits), Excess: size - scale.Even(span))).ToList();
        var modes = scale.ByDegree(mode => Notation.Roman(mode + 1));
        var width = Math.Max(44, modes.Concat(cells.Select(cell => cell.Text)).Max(text => Theme.Width(text)) + 14);
        var widest = Math.Max(cells.Max(cell => Math.Abs(cell.Excess)), edo * 1e-6);

        var whole = Math.Max(Left + width * scale.Size, KeyWidth);
        var left = Left + (whole - Left - width * scale.Size) / 2;
        var svg = new Svg(whole, RowHeight * scale.Size + 34, heading.Title ?? "Intervals above each mode's root");
        svg.Text(Place(0, 0) with { X = left - 10 }, "Steps", "soft", "end");
        foreach (var (mode, name) in modes.Index())
            svg.Text(Place(0, mode), name, "soft");
        for (var span = 1; span < scale.Size; span++)
            svg.Text(Place(span, 0) with { X = left - 10 }, $"{span}", "soft", "end");
        foreach (var (span, mode, text, excess) in cells)
        {
            Tint(svg, new Box(Place(span, mode), width - 2, RowHeight - 2), excess / widest);
            svg.Text(Place(span, mode), text);
        }
        DrawKey(svg, new Point((whole - KeyWidth) / 2 + 16, RowHeight * scale.Size + 24));
        return svg.ToString();

        Point Place(int span, int mode) => new(left + (mode + 0.5) * width, (span + 0.5) * RowHeight);
    }

    private static void Tint(Svg svg, Box cell, double share)
    {
        svg.Rectangle(cell, "faint", 0.4);
        svg.Rectangle(cell, share < 0 ? "hue0" : "hue1", Math.Abs(share) * DeepestTint);
    }

    private static void DrawKey(Svg svg, Point at)
    {
        foreach (var (share, text) in new[] { (-1, "narrower than even"), (1, "wider than even") })
        {
            Tint(svg, new Box(at, 16, 16), share);
            svg.Text(at + new Point(14, 0), text, "soft", "start");
            at += new Point(KeyWidth / 2 + 8, 0);
        }
    }
}
