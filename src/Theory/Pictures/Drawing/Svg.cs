using System.Xml;
using System.Xml.Linq;
using LiveScales.Theory.ModalColour;

namespace LiveScales.Theory.Pictures.Drawing;

/// <summary>
/// A picture being drawn, with a title above it. A style is a list of the <see cref="Theme"/>'s classes.
/// </summary>
internal sealed class Svg(double width, double height, string title)
{
    private const double Margin = 20;
    private const double TitleHeight = 36;

    private static readonly XNamespace Space = "http://www.w3.org/2000/svg";

    private readonly List<XElement> shapes = [];

    public void Line(Segment line, string style) => shapes.Add(Element("line", style + " stroke",
        ("x1", line.From.X), ("y1", line.From.Y), ("x2", line.To.X), ("y2", line.To.Y)));

    public void Polyline(IEnumerable<Point> points, string style) =>
        shapes.Add(Element("polyline", style + " stroke", ("points", Join(points))));

    public void Polygon(IEnumerable<Point> points, string style) =>
        shapes.Add(Element("polygon", style, ("points", Join(points))));

    public void Circle(Point centre, double radius, string style) =>
        shapes.Add(Element("circle", style, ("cx", centre.X), ("cy", centre.Y), ("r", radius)));

    public void Rectangle(Box box, string style, double opacity = 1) => shapes.Add(Element("rect", style,
        ("x", box.Left), ("y", box.Top), ("width", box.Width), ("height", box.Height), ("opacity", opacity)));

    /// <summary>Text whose middle height is at the point. The anchor is start, middle or end.</summary>
    public void Text(Point at, string text, string style = "ink", string anchor = "middle") =>
        shapes.Add(Label(at, text, style, anchor));

    /// <summary>Text on a patch of paper, to stand clear of what is behind it.</summary>
    public void Tag(Point at, string text, string style = "ink")
    {
        Rectangle(TagBox(at, text), "paper", 0.9);
        Text(at, text, style);
    }

    public static Box TagBox(Point at, string text) => new(at, Theme.Width(text) + 4, Theme.TextSize + 3);

    /// <summary>Text that reads upward.</summary>
    public void UprightText(Point at, string text, string style)
    {
        Text(at, text, style);
        shapes[^1].SetAttributeValue("transform", $"rotate(-90 {Join([at])})");
    }

    public void Arrow(Segment arrow, string style)
    {
        var heading = arrow.Heading;
        var neck = arrow.To - heading * 9;
        var barb = new Point(-heading.Y, heading.X) * 3.5;
        Line(arrow with { To = neck }, style);
        Polygon([arrow.To, neck + barb, neck - barb], style);
    }

    public override string ToString()
    {
        var caption = Printable(Spelling.Shorten(title));
        var wide = Math.Ceiling(Math.Max(width, Theme.Width(caption, isHeading: true)) + 2 * Margin);
        var high = Math.Ceiling(height + TitleHeight + 2 * Margin);
        var corner = new Point((wide - width) / 2, Margin + TitleHeight);
        var drawing = Element("g", "drawing", ("transform", $"translate({Join([corner])})"));
        drawing.Add(shapes);
        var root = Element("svg", "plot",
            ("width", wide), ("height", high), ("viewBox", $"0 0 {Format(wide)} {Format(high)}"), ("role", "img"));
        root.Add(
            new XElement(Space + "title", caption),
            new XElement(Space + "style", Theme.StyleSheet),
            Element("rect", "paper", ("width", wide), ("height", high), ("rx", 8.0)),
            Label(new Point(wide / 2, Margin + 6), caption, "ink heading", "middle"),
            drawing);
        return root.ToString().ReplaceLineEndings("\n") + "\n";
    }

    private static XElement Label(Point at, string text, string style, string anchor)
    {
        // Not every renderer knows dominant-baseline.
        var label = Element("text", style, ("x", at.X), ("y", at.Y + Theme.TextSize * 0.38), ("text-anchor", anchor));
        label.Add(Printable(text));
        return label;
    }

    private static XElement Element(string name, string style, params (string Name, object Value)[] attributes) => new(
        Space + name, new XAttribute("class", style), attributes
            .Where(attribute => attribute is not ("opacity", 1.0))
            .Select(pair => new XAttribute(pair.Name, pair.Value is double number ? Format(number) : pair.Value)));

    /// <summary>Makes text fit for XML, which has no escape for control characters or half a surrogate pair.</summary>
    private static string Printable(string text) => string.Concat(text.EnumerateRunes()
        .Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? " " : rune.ToString()));

    private static string Join(IEnumerable<Point> points) =>
        string.Join(' ', points.Select(point => $"{Format(point.X)},{Format(point.Y)}"));

    private static string Format(double value) => Notation.Number(value, 2);
}
