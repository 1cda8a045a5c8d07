using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.ModalColour;
using LiveScales.Theory.Pictures;
using LiveScales.Theory.Pictures.Layout;

namespace LiveScales.Worker.Queries;

/// <summary>
/// These are the page's own functions that may take long. They give the pictures' layouts as data, for the page to draw
/// and make playable, and run what is typed into its list of functions.
/// </summary>
internal static class PageAnalysis
{
    private const string RunName = "page/run";
    private const double NodeWidth = 104;
    private const double NodeHeight = 30;
    private const double ScalesOnFlat = 1500;

    /// <summary>
    /// Cents that agree to this many decimal places are one pitch, whatever arithmetic led to them.
    /// </summary>
    private const int CentsPlaces = 2;

    /// <summary>A twelfth of an octave is 100 cents, so it needs two more decimal places.</summary>
    private const int TwelfthsPlaces = CentsPlaces + 2;

    private static readonly Function[] All =
    [
        new(RunName, "", "", Run),
        new("page/brightness", "", "", Brightness),
        new("page/flat", "", "", Flat),
    ];

    public static Function? Find(string name) => Array.Find(All, function => function.Name == name);

    /// <summary>Gives the function that a user has chosen to run by a question, or null if it is no such one.</summary>
    public static string? FunctionRunBy(string question, object? arguments)
    {
        if (question != RunName || arguments is not Dictionary<string, object?> named)
            return null;
        return Spelling.Shorten($"{named.GetValueOrDefault("function")}");
    }

    /// <summary>Calls a function with arguments as they are typed on the command line.</summary>
    /// <param name="usesLive">Whether what is left out is taken from what is playing.</param>
    private static object? Run(string function, CallContext context, string line = "", bool usesLive = true) =>
        Query.FromRow(Functions.All[function], Word.Split(line))
            .Call(usesLive ? context : context with { Live = null });

    /// <summary>Lays out a scale's modes with the brighter ones above.</summary>
    private static object Brightness(double[] cents, double period, CancellationToken cancellation)
    {
        ColourChecks.AtMostNotes(cents, "cents", BrightnessLayout.MostModes);
        var graph =
            Theory.ModalColour.Brightness.Graph(cents, edo: period, rounder: CentsPlaces, cancellation: cancellation);
        var diagram = BrightnessLayout.Of(graph, NodeWidth, NodeHeight, cancellation);
        var places = diagram.Nodes.Select(node => new[] { node.Centre.X, node.Centre.Y });
        return new { graph.Modes, diagram.Edges, places };
    }

    /// <summary>
    /// Scatters scales on a flat, and groups them by colour with the commonest first. Their pitches are in twelfths of
    /// the period.
    /// </summary>
    /// <param name="target">A scale on the wanted flat; null for no constraint at all.</param>
    private static object Flat(
        double[] set, int x, int y, Random random, CancellationToken cancellation, double[]? target = null)
    {
        var magnitude = Math.Log10(ScalesOnFlat / Math.Max(set.Length, 1));
        var sampler =
            new FlatSampler(set, target, target is null ? [] : null, Rounder: TwelfthsPlaces, Magnitude: magnitude);
        var view = new FlatView(sampler, x, y, random, cancellation);
        var borders = view.Borders.Select(
            line => new[] { line.Through.X, line.Through.Y, line.Heading.X, line.Heading.Y });
        return new { view.Colours, borders };
    }
}
