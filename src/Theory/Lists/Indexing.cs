using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>Reading and writing by index, with four ways to treat an index that is out of range.</summary>
internal static class Indexing
{
    /// <summary>Turns a whole index into a position in a list of the given size, which is not 0.</summary>
    private delegate double Rule(double index, double size);

    [FunctionTable]
    public static IEnumerable<Function> Functions =>
    [
        .. Pair("at", "put", "", (index, _) => index),
        .. Pair("clipAt", "clipPut", ", clamped to the list", (index, size) => Math.Clamp(index, 0, size - 1)),
        .. Pair("wrapAt", "wrapPut", ", wrapped around the list", (index, size) => RangeMaps.Wrap(index, 0, size)),
        .. Pair("foldAt", "foldPut", ", reflected at the ends", (index, size) => RangeMaps.Fold(index, 0, size - 1)),
    ];

    [Function("list/size", "The number of items.", Example = "10 20 30")]
    [Function("list/maxSize", "The list's capacity, which here is its size.", Example = "10 20 30")]
    public static int Size([Receiver] List<object?> list) => list.Count;

    [Function("list/first", "The first item, or null.", Example = "3 4 5")]
    public static object? First([Receiver] List<object?> list) => list.FirstOrDefault();

    [Function("list/last", "The last item, or null.", Example = "3 4 5")]
    public static object? Last([Receiver] List<object?> list) => list.LastOrDefault();

    [Function("list/blendAt", "The value at a fractional index, between its neighbours.", Example = "[2,5,6] 0.4")]
    public static object? BlendAt([Receiver] Numbers[] list, [Indices] Numbers index)
    {
        var work = 0.0;
        return list.Length == 0 ? null : index.Map(position =>
        {
            position = double.IsNaN(position) ? 0 : Math.Clamp(position, 0, list.Length - 1);
            var below = (int)position;
            return Numbers.Combine(Blend, list[below], list[Math.Min(below + 1, list.Length - 1)], position - below);
        });

        object Blend(double[] x)
        {
            work++;
            Workload.RequireResults(work);
            return x[0] + (x[1] - x[0]) * x[2];
        }
    }

    [Function("list/putFirst", "Replaces the first item, if there is one.", Example = "[3,4,5] 100")]
    public static List<object?> PutFirst([Edited] List<object?> list, [Item] object? item) =>
        list.Count == 0 ? list : PutEach(list, [0], [item]);

    [Function("list/putLast", "Replaces the last item, if there is one.", Example = "[3,4,5] 100")]
    public static List<object?> PutLast([Edited] List<object?> list, [Item] object? item) =>
        list.Count == 0 ? list : PutEach(list, [list.Count - 1], [item]);

    [Function("list/putEach", "Writes one value at each index.", Example = "[0,1,2,3] [1,3] [7,8]")]
    public static List<object?> PutEach(
        [Edited] List<object?> list, [Indices] double[] indices,
        [Parameter("The values, which cycle.")] List<object?> values)
    {
        for (var i = 0; i < indices.Length; i++)
            list[Position(list, indices[i])] = values.Cycle(i);
        return Items.Bounded(list);
    }

    [Function("list/swap", "Exchanges two items.", Example = "[1,2,3] 0 2")]
    public static List<object?> Swap(
        [Edited] List<object?> list, [Parameter("One index.")] double i, [Parameter("The other.")] double j)
    {
        var a = Position(list, i);
        var b = Position(list, j);
        (list[a], list[b]) = (list[b], list[a]);
        return list;
    }

    /// <exception cref="InputException">The list has no such position.</exception>
    public static int Position(List<object?> list, double index) => index > -1 && index < list.Count
        ? (int)index : throw new InputException($"index: {DataType.Show(index)} is outside a list of {list.Count}");

    private static Function[] Pair(string reader, string writer, string how, Rule rule)
    {
        double Place(List<object?> list, double index) =>
            list.Count == 0 ? index : rule(Math.Truncate(index), list.Count);

        return
        [
            new($"list/{reader}", $"The item at an index{how}.", "[10,20,30] [0,4]",
                ([Receiver] List<object?> list, [Indices] Numbers index) =>
                    Items.Bounded(index.Map(i => ItemOrNull(list, Place(list, i))))),
            new($"list/{writer}", $"Replaces the item at an index{how}.", "[10,20,30] 1 99",
                ([Edited] List<object?> list, [Indices] double[] index, [Item] object? item) =>
                    PutEach(list, Array.ConvertAll(index, i => Place(list, i)), [item])),
        ];
    }

    private static object? ItemOrNull(List<object?> list, double position) =>
        position >= 0 && position < list.Count ? list[(int)position] : null;
}
