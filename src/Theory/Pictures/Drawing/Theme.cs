namespace LiveScales.Theory.Pictures.Drawing;

/// <summary>
/// The look of every picture. Each brings its own paper, so it reads on any background; where the viewer prefers
/// dark, paper and ink swap. The hues are Okabe and Ito's, which stay distinct under colour blindness.
/// </summary>
internal static class Theme
{
    public const double TextSize = 12;
    public const double HeadingSize = 15;

    /// <summary>The hues are the colours of the classes hue0 and so on. The first two are blue and vermilion.</summary>
    public static readonly string[] Hues = ["#1580c4", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];

    /// <summary>
    /// The style sheet is scoped to the root's class, so that a picture inlined in a page does not restyle the page.
    /// </summary>
    public static string StyleSheet { get; } = $$"""
        .plot { font-family: system-ui, sans-serif; font-size: {{TextSize}}px }
        .plot .heading { font-size: {{HeadingSize}}px; font-weight: bold }
        .plot .stroke { fill: none; stroke-width: 1.5; stroke-linejoin: round }
        .plot .dashed { stroke-dasharray: 6 4 }
        {{Inks("#ffffff", "#1c2128", "#59636e", "#dfe3e8")}}
        {{string.Join('\n', Hues.Select((hue, i) => Ink($"hue{i}", hue)))}}
        @media (prefers-color-scheme: dark) {
        {{Inks("#161b22", "#eef1f5", "#a3adb8", "#343c46")}}
        }
        """;

    /// <summary>
    /// Estimates a width that is no less than the width of the text in DejaVu Sans, the widest of the usual fonts.
    /// </summary>
    public static double Width(string text, bool isHeading = false) =>
        (isHeading ? HeadingSize * 1.13 : TextSize) * text.Sum(letter => letter switch
        {
            ' ' or ',' or '.' or 'I' or 'i' or 'l' => 0.34,
            '(' or ')' or '-' or 'f' or 'r' or 't' => 0.42,
            'M' or 'W' or 'm' or 'w' or '%' or '@' or > '\u00ff' => 1,
            >= '0' and <= '9' or >= 'a' and <= 'z' => 0.64,
            'V' or 'X' => 0.69,
            _ => 0.84,
        });

    private static string Inks(string paper, string ink, string soft, string faint) =>
        string.Join('\n', Ink("paper", paper), Ink("ink", ink), Ink("soft", soft), Ink("faint", faint));

    private static string Ink(string name, string colour) =>
        $".plot .{name}:not(.stroke) {{ fill: {colour} }} .plot .{name}.stroke {{ stroke: {colour} }}";
}
