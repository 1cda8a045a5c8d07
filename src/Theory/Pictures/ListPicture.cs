using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Pictures.Drawing;

namespace LiveScales.Theory.Pictures;

internal static class ListPicture
{
    [Function("plot/list", "Any list of numbers as a line chart, in SVG.", Example = "0 2 -1 5 3 8")]
    public static string Draw([Parameter("The numbers.", Min = -1e100, Max = 1e100)] double[] list, Heading heading)
    {
        if (list.Length == 0)
            throw new InputException("list: is empty, so there is nothing to draw");
        Workload.RequireResults(list.Length);
        return LineChart.Draw(heading.Title ?? (list.Length == 1 ? "1 value" : $"{list.Length} values"),
            list.Select((value, index) => new Point(index, value)),
            Axis.Around("Index", 0, list.Length - 1, finestTick: 1), Axis.Around("Value", list.Min(), list.Max()));
    }
}
