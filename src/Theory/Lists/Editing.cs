using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>
/// Adding and removing items. Each gives the resulting list, except those that give the item removed.
/// </summary>
internal static class Editing
{
    [Function("list/add", "Appends one item.", Example = "[1,2,3] 4")]
    public static List<object?> Add([Edited] List<object?> list, [Item] object? item) => Insert(list, list.Count, item);

    [Function("list/addFirst", "Puts one item in front.", Example = "[1,2,3] 0")]
    public static List<object?> AddFirst([Edited] List<object?> list, [Item] object? item) => Insert(list, 0, item);

    [Function("list/insert", "Puts one item before an index.", Example = "[1,2,3] 1 99")]
    public static List<object?> Insert(
        [Edited] List<object?> list, [Parameter("Where; clamped to the list.")] int index, [Item] object? item)
    {
        list.Insert(Math.Clamp(index, 0, list.Count), item);
        return list;
    }

    [Function("list/addAll", "Appends several items.", Example = "[1,2] [7,8]")]
    public static List<object?> AddAll([Edited] List<object?> list, [Parameter("The items.")] object? items)
    {
        list.AddRange(Items.Of(items));
        return list;
    }

    [Function("list/concat", "A copy with more items appended.", Example = "[1,2] [7,8]")]
    public static List<object?> Concat([Receiver] List<object?> list, [Parameter("The items.")] object? items) =>
        [.. list, .. Items.Of(items)];

    [Function("list/extend", "Pads or cuts the list to a size.", Example = "[1,2] 4 9")]
    public static List<object?> Extend([Edited] List<object?> list, [Size] int size, [Item] object? item = null) =>
        Overwrite(list, Items.Make(size, i => i < list.Count ? list[i] : item));

    [Function("list/growClear", "Appends nulls.", Example = "[4,5,6] 2")]
    public static List<object?> GrowClear([Edited] List<object?> list, [Size] int n) => Extend(list, list.Count + n);

    [Function("list/grow", "The list unchanged: lists here need no room reserved.", Example = "[4,5,6] 2")]
    [Function("list/multichannelExpandRef", "The list unchanged: flopDeep does the expansion.", Example = "[4,5,6] 2")]
    public static List<object?> Unchanged([Receiver] List<object?> list, [Parameter("Ignored.")] int n = 0) => list;

    [Function("list/fill", "Overwrites every item; given a function, it is list/generate.", Example = "[1,2,3] 4")]
    public static object? Fill([Edited] List<object?> list, [Item] object? item) => item is Callback
        ? Building.Generate(DataType.Convert<int[]>(list), item)
        : Overwrite(list, Items.Make(list.Count, _ => item));

    [Function("list/seriesFill", "Overwrites the list with an arithmetic run.", Example = "[0,0,0] 5 3")]
    public static List<object?> SeriesFill(
        [Edited] List<object?> list, [Parameter("The first item.")] double start,
        [Parameter("Added each time.")] double step) =>
        Overwrite(list, Building.Series(list.Count, start, step));

    [Function("list/remove", "Drops the first equal item.", Example = "[10,20,30] 20")]
    public static List<object?> Remove([Edited] List<object?> list, [Item] object? item)
    {
        if (Searching.IndexOf(list, item) is { } index)
            list.RemoveAt(index);
        return list;
    }

    [Function("list/removeAt", "Removes and gives the item at an index.", Example = "[1,2,3] 1")]
    public static object? RemoveAt([Edited] List<object?> list, [Parameter("Which item.")] int index)
    {
        var item = list[Indexing.Position(list, index)];
        list.RemoveAt(index);
        return item;
    }

    [Function("list/pop", "Removes and gives the last item, or null.", Example = "1 2 3")]
    public static object? Pop([Edited] List<object?> list) => list.Count == 0 ? null : RemoveAt(list, list.Count - 1);

    [Function("list/takeAt", "Removes and gives the item at an index; the last item fills the gap.",
        Example = "[1,2,3] 0")]
    public static object? TakeAt([Edited] List<object?> list, [Parameter("Which item.")] int index) =>
        Pop(Indexing.Swap(list, Indexing.Position(list, index), list.Count - 1));

    [Function("list/take", "Removes and gives the first equal item; the last item fills the gap.",
        Example = "[11,12,13] 11")]
    public static object? Take([Edited] List<object?> list, [Item] object? item) =>
        Searching.IndexOf(list, item) is { } index ? TakeAt(list, index) : null;

    public static List<object?> Overwrite(List<object?> list, List<object?> items)
    {
        Items.Bounded(items);
        list.Clear();
        return AddAll(list, items);
    }
}
