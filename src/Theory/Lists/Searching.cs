using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>Finding items and runs. Items compare by value, and what is not found is null.</summary>
internal static class Searching
{
    [Function("list/indexOf", "The index of the first equal item.", Example = "[3,4,100,5] 100")]
    [Function("list/indexOfEqual", "The index of the first equal item, from an offset.", Example = "[7,8,7] 7 1")]
    public static int? IndexOf([Receiver] List<object?> list, [Item] object? item, [Offset] int offset = 0) =>
        Find(list, [item], offset);

    [Function("list/indicesOfEqual", "The indices of all equal items.", Example = "[7,8,7] 7")]
    public static int[]? IndicesOf([Receiver] List<object?> list, [Item] object? item) => FindAll(list, [item]);

    [Function("list/includes", "Whether the list holds an equal item.", Example = "[7,8,9] 9")]
    public static bool Includes([Receiver] List<object?> list, [Item] object? item) => IndexOf(list, item) is not null;

    [Function("list/indexOfGreaterThan", "The index of the first greater item.", Example = "[10,5,77] 70")]
    public static int? IndexOfGreaterThan([Receiver] List<object?> list, [Item] object? item)
    {
        var index = list.FindIndex(each => Items.Compare(each, item) > 0);
        return index >= 0 ? index : null;
    }

    [Function("list/find", "The index at which a run of items first starts.", Example = "[7,8,7,6,5] [7,6]")]
    public static int? Find([Receiver] List<object?> list, [Run] List<object?> sub, [Offset] int offset = 0) =>
        Starts(list, sub, offset).Cast<int?>().FirstOrDefault();

    [Function("list/findAll", "Every index at which a run starts, overlaps included.", Example = "[1,1,1] [1,1]")]
    public static int[]? FindAll([Receiver] List<object?> list, [Run] List<object?> sub, [Offset] int offset = 0) =>
        Starts(list, sub, offset).ToArray() is [_, ..] starts ? starts : null;

    [Function("list/indexIn", "The index of the nearest number; a tie goes up.", Example = "[2,3,5,6] 5.2")]
    public static int? IndexIn([Sorted] double[] list, [Sought] double value)
    {
        var above = CountUpTo(list, value);
        if (above == list.Length)
            return above == 0 ? null : above - 1;
        return above > 0 && value - list[above - 1] < list[above] - value ? above - 1 : above;
    }

    [Function("list/nearestTo", "The nearest number; a tie goes up.", Example = "[1,2,6,8] 3")]
    public static double? NearestTo([Sorted] double[] list, [Sought] double value) =>
        IndexIn(list, value) is { } index ? list[index] : null;

    [Function("list/nearestToList", "The nearest number to each of several.", Example = "[1,2,6,8] [2.2,20]")]
    public static double?[] NearestToList(
        [Sorted] double[] list, [Parameter("The numbers to look for.")] double[] values) =>
        Array.ConvertAll(values, value => NearestTo(list, value));

    [Function("list/indexInBetween", "The fractional index of a number: blendAt's inverse.", Example = "[2,3,5,6] 5.2")]
    public static double? IndexInBetween([Sorted] double[] list, [Sought] double value)
    {
        var above = CountUpTo(list, value);
        if (above == list.Length)
            return above == 0 ? null : above - 1;
        return above == 0 ? 0 : above - 1 + (value - list[above - 1]) / (list[above] - list[above - 1]);
    }

    [Function("list/hammingDistance", "How many positions differ, plus the difference in size.",
        Example = "[0,1,1] [0,0]")]
    public static int HammingDistance(
        [Receiver("A list or a string.")] object? list, [Parameter("Another.")] object? other)
    {
        var a = Items.OrCharacters(list);
        var b = Items.OrCharacters(other);
        return Math.Max(a.Count, b.Count) - a.Zip(b, Items.Same).Count(same => same);
    }

    [Function("list/split", "The pieces between separators, empty ones included.", Example = "[1,0,2,3,0,4] 0")]
    public static List<object?> Split(
        [Receiver("A list or a string.")] object? list,
        [Parameter("An item or a run; \"/\" if left out.")] object? sep = null)
    {
        var items = Items.OrCharacters(list);
        var run = list is string ? Items.OrCharacters(Items.Text(sep ?? "/")) : Items.Of(sep ?? "/");
        var pieces = new List<object?>();
        var from = 0;
        foreach (var start in Starts(items, run, 0).Where(start => start >= from).Append(items.Count))
        {
            pieces.Add(list is string ? string.Concat(items[from..start]) : items[from..start]);
            from = start + run.Count;
        }
        return pieces;
    }

    [Function("list/replace", "A copy with every run replaced, from left to right.", Example = "[1,2,3,1,2] [1,2] 9")]
    public static object Replace(
        [Receiver("A list or a string.")] object? list, [Parameter("An item or a run.")] object? find,
        [Parameter("The item or run to put in its place.")] object? by)
    {
        var pieces = Split(list, list is string ? find ?? "" : Items.Of(find));
        if (list is string)
            return Grouping.Join(pieces, Items.Text(by));
        var between = Items.Of(by);
        Workload.RequireResults((double)pieces.Count * between.Count);
        return Items.Bounded(
            pieces.SelectMany((piece, i) => i == 0 ? Items.Of(piece) : between.Concat(Items.Of(piece))).ToList());
    }

    private static IEnumerable<int> Starts(List<object?> list, List<object?> run, int offset)
    {
        // Comparing two items of plain data takes about ten simple steps.
        Workload.RequireSteps(10.0 * list.Count * run.Count);
        for (var start = offset; run.Count > 0 && start <= list.Count - run.Count; start++)
        {
            var matched = 0;
            while (matched < run.Count && Items.Same(list[start + matched], run[matched]))
                matched++;
            if (matched == run.Count)
                yield return start;
        }
    }

    /// <summary>How many of the sorted numbers do not exceed <paramref name="value"/>.</summary>
    private static int CountUpTo(double[] sorted, double value)
    {
        var low = 0;
        var high = sorted.Length;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (sorted[middle] > value)
                high = middle;
            else
                low = middle + 1;
        }
        return low;
    }

    private sealed class RunAttribute() : ParameterAttribute("The items to look for, in order.");

    private sealed class SoughtAttribute() : ParameterAttribute("The number to look for.");

    private sealed class OffsetAttribute : ParameterAttribute
    {
        public OffsetAttribute() : base("The index at which to start looking.") => Min = 0;
    }
}
