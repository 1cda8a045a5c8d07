using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>Parts of a list. Ranges include both ends and are cut to the list.</summary>
internal static class Slicing
{
    [Function("list/copyRange", "The items from one index to another.", Example = "[1,2,3,4,5] 1 3")]
    public static List<object?> CopyRange([Receiver] List<object?> list, [Start] int start, [End] int end)
    {
        start = Math.Max(start, 0);
        end = Math.Min(end, list.Count - 1);
        return start > end ? [] : list[start..(end + 1)];
    }

    [Function("list/copyToEnd", "The items from an index on.", Example = "[1,2,3,4,5] 2")]
    public static List<object?> CopyToEnd([Receiver] List<object?> list, [Start] int start) =>
        CopyRange(list, start, list.Count);

    [Function("list/copyFromStart", "The items up to an index.", Example = "[1,2,3,4,5] 2")]
    public static List<object?> CopyFromStart([Receiver] List<object?> list, [End] int end) => CopyRange(list, 0, end);

    [Function("list/copySeries", "The items at evenly stepping indices.", Example = "[1,2,3,4,5,6] 0 2 5")]
    public static List<object?> CopySeries(
        [Receiver] List<object?> list, [Start] int? first = null, [Second] int? second = null,
        [End] int? last = null) =>
        [.. Series(list.Count, first, second, last).Select(index => list[(int)index])];

    [Function("list/putSeries", "Writes an item at evenly stepping indices.", Example = "[1,2,3,4,5,6] 0 2 5 9")]
    public static List<object?> PutSeries(
        [Edited] List<object?> list, [Start] int? first, [Second] int? second, [End] int? last, [Item] object? item) =>
        Indexing.PutEach(list, [.. Series(list.Count, first, second, last)], [item]);

    [Function("list/keep", "The first few items, or the last few.", Example = "[1,2,3,4,5] -3")]
    public static List<object?> Keep([Receiver] List<object?> list, [Count] int n) =>
        [.. n < 0 ? list.TakeLast(-n) : list.Take(n)];

    [Function("list/drop", "All but the first few items, or the last few.", Example = "[1,2,3,4,5] 3")]
    public static List<object?> Drop([Receiver] List<object?> list, [Count] int n) =>
        [.. n < 0 ? list.SkipLast(-n) : list.Skip(n)];

    [Function("list/performInPlace", "Overwrites a slice with a method's result on it.",
        Example = "[1,2,3,4] reverse 1 3")]
    public static List<object?> PerformInPlace(
        [Edited] List<object?> list, [Parameter("A list method that needs no arguments.")] string name,
        [Start] int from, [End] int to, CallContext context)
    {
        var method = FunctionCatalogue.Theory.Find($"random/{name}") ?? FunctionCatalogue.Theory[$"list/{name}"];
        var slice = CopyRange(list, from, to);
        var size = slice.Count;
        var result = Items.Of(method.Call(Arguments.FromData(method, new List<object?> { slice }), context));
        for (var i = 0; i < Math.Min(size, result.Count); i++)
            list[Math.Max(from, 0) + i] = result[i];
        return list;
    }

    private static IEnumerable<double> Series(int size, int? first, int? second, int? last)
    {
        var from = (long)(first ?? 0);
        var to = (long)(last ?? size - 1);
        var step = second - from ?? (to < from ? -1 : 1);
        if (step == 0)
            throw new InputException("second: must differ from first");
        var (low, high) = step > 0 ? (from, to) : (to, from);
        var indices = Enumerable.Range(0, size).Where(i => i >= low && i <= high && (i - from) % step == 0);
        return (step > 0 ? indices : indices.Reverse()).Select(index => (double)index);
    }

    private sealed class StartAttribute() : ParameterAttribute("The first index.");

    private sealed class SecondAttribute() : ParameterAttribute("The second index, which sets the step.");

    private sealed class EndAttribute() : ParameterAttribute("The last index.");

    private sealed class CountAttribute()
        : ParameterAttribute("How many: from the front, or if negative from the back.");
}
