using System.Text;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Pictures;

namespace LiveScales.Theory.Lists;

/// <summary>A list as a picture, or as the size of an OSC packet.</summary>
internal static class Display
{
    [Function("list/asciiPlot", "A plot in text, one line an item.", Example = "0 1 2 4")]
    public static string AsciiPlot([Receiver] double[] list)
    {
        var least = list.DefaultIfEmpty().Min();
        var most = list.DefaultIfEmpty().Max();
        return string.Concat(list.Select(x =>
            new string(' ', Math.Clamp((int)(80 * (x - least) / (most - least)), 0, 80)) + "*\n"));
    }

    [Function("list/plot", "A line graph as SVG, or the file that it was written to.", Example = "0 1 4 9 16")]
    public static string Plot(
        [Receiver(Min = -1e100, Max = 1e100)] double[] list,
        [Parameter("A file to write it to.", IsPath = true)] string? path = null,
        [Overwrite] bool overwrite = false)
    {
        var svg = ListPicture.Draw(list, new Heading());
        return path is null ? svg : TableFile.Save(path, svg, overwrite);
    }

    [Function("list/msgSize", "The bytes of the list as an OSC message.", Example = "/note/play freq 440")]
    public static int MessageSize([Receiver("An address and its arguments.")] List<object?> list) =>
        Padded(list.Count) + list.Sum(item => item switch
        {
            string text => Padded(Encoding.UTF8.GetByteCount(text)),
            List<object?> or Dictionary<string, object?> => throw new InputException("list: a message cannot nest"),
            _ => 4,
        });

    [Function("list/bundleSize", "The bytes of the list as an OSC bundle.", Example = """[["/a",1],["/b"]]""")]
    public static int BundleSize([Receiver("Messages.")] List<object?> list) =>
        16 + list.Sum(message => 4 + MessageSize(Items.Of(message)));

    /// <summary>Gives the size of an OSC string, which ends in a zero and fills whole words.</summary>
    private static int Padded(int length) => (length + 4) & ~3;
}
