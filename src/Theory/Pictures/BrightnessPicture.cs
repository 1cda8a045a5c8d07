using LiveScales.Theory.Catalogue;
using LiveScales.Theory.ModalColour;
using LiveScales.Theory.Pictures.Drawing;
using LiveScales.Theory.Pictures.Layout;

namespace LiveScales.Theory.Pictures;

internal static class BrightnessPicture
{
    private const double LineHeight = 17;

    /// <summary>Arrows stop short of their common end, so that their heads fan out.</summary>
    private const double HeadRoom = 5;

    [Function("plot/brightness", "The modes by brightness, with arrows from darker to brighter, as SVG.",
        Example = "0 2 3 5 7 8 11")]
    public static string Draw(GraphRequest request, Heading heading, CancellationToken cancellation)
    {
        var (labels, diagram) = Arrange(request, cancellation);
        var svg = new Svg(diagram.Nodes.Max(node => node.Right), diagram.Nodes.Max(node => node.Bottom),
            heading.Title ?? "Modes by brightness");
        foreach (var arrow in diagram.Edges.Select(diagram.Arrow))
            svg.Arrow(arrow with { To = arrow.To - arrow.Heading * HeadRoom }, "hue0");
        foreach (var (node, lines) in diagram.Nodes.Zip(labels))
        {
            foreach (var (line, text) in lines.Index())
            {
                var at = node.Centre + new Point(0, (line - (lines.Length - 1) / 2.0) * LineHeight);
                svg.Text(at, text, line == 0 ? "ink heading" : "soft");
            }
        }
        return svg.ToString();
    }

    /// <summary>What each node says and where it stands, for any way of drawing it.</summary>
    public static (string[][] Labels, Diagram Diagram) Arrange(GraphRequest request, CancellationToken cancellation)
    {
        ColourChecks.AtMostNotes(request.Set, "set", BrightnessLayout.MostModes / (request.Goal is null ? 1 : 2));
        var graph = request.Graph(cancellation);
        var labels = request.Labels(graph);
        var width = labels.Max(lines => lines.Select((text, line) => Theme.Width(text, isHeading: line == 0)).Max());
        return (labels, BrightnessLayout.Of(graph, width, labels[0].Length * LineHeight + 6, cancellation));
    }
}
