using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>Lists of lists: their depth and shape, flattening and transposing.</summary>
internal static class Nesting
{
    [Function("list/flat", "The items with all nesting removed.", Example = "[[1,2],[[3]]]")]
    public static List<object?> Flat([Receiver] List<object?> list) => Flatten(list, int.MaxValue);

    [Function("list/flatten", "The items with some levels of nesting removed.", Example = "[[1,2],[[3]]] 1")]
    public static List<object?> Flatten(
        [Receiver] List<object?> list, [Parameter("How many.", Min = 0)] int levels = 1) =>
        [.. list.SelectMany(item => levels > 0 && item is List<object?> inner ? Flatten(inner, levels - 1) : [item])];

    [Function("list/flop", "Rows turned into columns; short rows cycle.", Example = "[[1,2,3],[4,5]]")]
    public static List<object?> Flop([Receiver] List<object?> list) => Columns(list, MaxSizeAtDepth(list, 1));

    [Function("list/flopTogether", "Several lists flopped to one length.", Example = "[[1,2],[3,4]] [[5,6,7]]")]
    public static List<object?> FlopTogether(
        [Receiver] List<object?> list, [Parameter("The other lists.")] params List<object?>[] others)
    {
        List<object?>[] all = [list, .. others];
        var size = all.Max(rows => MaxSizeAtDepth(rows, 1));
        Workload.RequireResults(all.Sum(rows => rows.Count + 1.0) * size);
        return Items.Bounded(Items.Make(all.Length, i => Columns(all[i], size)));
    }

    [Function("list/flopDeep", "One copy for each item of the lists at a depth.", Example = "[[1,2],[[41,52],5]] 2")]
    public static List<object?> FlopDeep(
        [Receiver] List<object?> list, [Parameter("The depth; the deepest if left out.")] int? rank = null)
    {
        var depth = rank ?? MaxDepth(list) - 1;
        var made = 0.0;
        return depth <= 1
            ? Flop(list) : Items.Bounded(Items.Make(MaxSizeAtDepth(list, depth), i => Pick(list, depth, i)));

        object? Pick(object? value, int levels, int index)
        {
            made++;
            Workload.RequireResults(made);
            return value is not List<object?> items ? value
                : levels == 0 ? items.Cycle(index) : items.ConvertAll(item => Pick(item, levels - 1, index));
        }
    }

    [Function("list/maxDepth", "How deeply the list nests; a flat one gives 1.", Example = "[1,[2,[3]]]")]
    public static int MaxDepth([Receiver] List<object?> list) =>
        1 + list.OfType<List<object?>>().Select(MaxDepth).DefaultIfEmpty().Max();

    [Function("list/maxSizeAtDepth", "The size of the longest list at a depth.", Example = "[[1,2,3],[4]] 1")]
    public static int MaxSizeAtDepth(
        [Receiver] List<object?> list, [Parameter("0 is the list itself.", Min = 0)] int depth) =>
        depth == 0 ? list.Count
            : list.Select(item => item is List<object?> inner ? MaxSizeAtDepth(inner, depth - 1) : 1)
                .DefaultIfEmpty().Max();

    [Function("list/rank", "The number of dimensions, following first items.", Example = "[[4,7],[6,8]]")]
    public static int Rank([Receiver] List<object?> list) => Shape(list).Length;

    [Function("list/shape", "The size of each dimension, following first items.", Example = "[[4,7],[6,8],[1,2]]")]
    public static int[] Shape([Receiver] List<object?> list) =>
        list is [List<object?> first, ..] ? [list.Count, .. Shape(first)] : [list.Count];

    [Function("list/reshape", "The items, cycled or cut, in a new shape.", Example = "[4,7,6,8] 2 3")]
    public static object? Reshape([Receiver] List<object?> list, [Size("The size of each level.")] params int[] sizes)
    {
        var items = Flat(list);
        var next = 0;
        return Items.Bounded(Building.Nest(sizes, _ =>
        {
            var item = items.Cycle(next);
            next++;
            return item;
        }));
    }

    private static List<object?> Columns(List<object?> rows, int size)
    {
        Workload.RequireResults((double)size * rows.Count);
        return Items.Bounded(Items.Make(Math.Max(size, 1), i => rows.ConvertAll(row => Items.Of(row).Cycle(i))));
    }
}
