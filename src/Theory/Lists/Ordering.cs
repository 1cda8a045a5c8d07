using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>The same items in another order. Sorting is stable, and strings go by character code.</summary>
internal static class Ordering
{
    [Function("list/reverse", "A copy in reverse order.", Example = "1 2 3")]
    public static List<object?> Reverse([Receiver] List<object?> list) => [.. Enumerable.Reverse(list)];

    [Function("list/rotate", "A copy with the items moved round to the right.", Example = "[1,2,3,4] 1")]
    public static List<object?> Rotate([Receiver] List<object?> list, [Parameter("How many places.")] int n = 1) =>
        Items.Make(list.Count, i => list[(int)RangeMaps.Wrap((double)i - n, 0, list.Count)]);

    [Function("list/mirror", "The list there and back, its last item once.", Example = "1 2 3")]
    public static List<object?> Mirror([Receiver] List<object?> list) => [.. list, .. Reverse(list).Skip(1)];

    [Function("list/perfectShuffle", "The two halves interleaved; an odd list loses its middle.",
        Example = "1 2 3 4 5 6")]
    public static List<object?> PerfectShuffle([Receiver] List<object?> list) => list.Count < 2
        ? [.. list] : Items.Make(list.Count / 2 * 2, i => list[i / 2 + i % 2 * ((list.Count + 1) / 2)]);

    [Function("list/sort", "Puts the items in rising order.", Example = "6 2 1 7 5")]
    public static List<object?> Sort([Edited] List<object?> list, [GoesFirst] Callback? function = null) =>
        Arrange(list, Order(list, function));

    [Function("list/sortBy", "Sorts records or rows by one field.", Example = "[[1,30],[2,10]] 1")]
    public static List<object?> SortBy(
        [Edited] List<object?> list, [Parameter("A field's name, or an index into each row.")] string key) =>
        Arrange(list, Order(list.ConvertAll(item => item switch
        {
            Dictionary<string, object?> record when record.TryGetValue(key, out var field) => field,
            List<object?> row when uint.TryParse(key, out var index) && index < row.Count => row[(int)index],
            _ => throw new InputException($"key: {DataType.Show(item)} has no {DataType.Show(key)}"),
        })));

    [Function("list/order", "The indices that would sort the list.", Example = "6 2 1 7 5")]
    public static int[] Order([Receiver] List<object?> list, [GoesFirst] Callback? function = null) =>
        MergeSort([.. Enumerable.Range(0, list.Count)], (later, earlier) => function is null
            ? Items.Compare(list[later], list[earlier]) < 0
            // Asking both ways keeps ties in place, whether the function was written with < or with <=.
            : IsFirst(function(list[later], list[earlier])) && !IsFirst(function(list[earlier], list[later])));

    [Function("list/maxIndex", "The index of the first greatest item.", Example = "3 12 13 0")]
    public static int? MaxIndex([Receiver] List<object?> list, [Measure] Callback? function = null) =>
        Extreme(list, function, direction: 1);

    [Function("list/minIndex", "The index of the first least item.", Example = "3 12 13 0")]
    public static int? MinIndex([Receiver] List<object?> list, [Measure] Callback? function = null) =>
        Extreme(list, function, direction: -1);

    /// <summary>
    /// Asks a script's function which item goes first. JavaScript's own (a, b) => a - b would be true both ways, and
    /// sort nothing.
    /// </summary>
    private static bool IsFirst(object? answer) => answer is double
        ? throw new InputException("function: must give true or false, as (a, b) => a < b does, not a number")
        : Items.IsTrue(answer);

    private static int? Extreme(List<object?> list, Callback? function, int direction)
    {
        var keys = function is null ? list : Iterating.Collect(list, function);
        return keys.Count == 0 ? null : Enumerable.Range(0, keys.Count)
            .Aggregate((best, i) => Math.Sign(Items.Compare(keys[i], keys[best])) == direction ? i : best);
    }

    private static List<object?> Arrange(List<object?> list, int[] order) =>
        Editing.Overwrite(list, [.. order.Select(index => list[index])]);

    /// <summary>
    /// Sorts indices stably. The library's sorts wrap a script's exceptions, and fail on a comparison that contradicts
    /// itself.
    /// </summary>
    private static int[] MergeSort(int[] indices, Func<int, int, bool> overtakes)
    {
        if (indices.Length < 2)
            return indices;
        var left = MergeSort(indices[..(indices.Length / 2)], overtakes);
        var right = MergeSort(indices[left.Length..], overtakes);
        var l = 0;
        var r = 0;
        while (l + r < indices.Length)
        {
            if (l == left.Length || (r < right.Length && overtakes(right[r], left[l])))
            {
                indices[l + r] = right[r];
                r++;
            }
            else
            {
                indices[l + r] = left[l];
                l++;
            }
        }
        return indices;
    }

    private sealed class GoesFirstAttribute() : ParameterAttribute("f(a, b), true when a goes first.");

    private sealed class MeasureAttribute() : ParameterAttribute("f(item, index), the value to compare.");
}
