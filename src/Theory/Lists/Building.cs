using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>Lists made from nothing.</summary>
internal static class Building
{
    [Function("list/series", "An arithmetic run.", Example = "5 10 2")]
    public static List<object?> Series(
        [Size] int size, [Parameter("The first item.")] double start = 0,
        [Parameter("Added each time.")] double step = 1) =>
        Items.Make(size, i => start + i * step);

    [Function("list/geom", "A geometric run.", Example = "4 440 0.5")]
    public static List<object?> Geometric(
        [Size] int size, [Parameter("The first item.")] double start, [Parameter("The factor.")] double grow) =>
        Items.Make(size, i => start * Math.Pow(grow, i));

    [Function("list/fib", "A Fibonacci run: b, a + b, then each the sum of the last two.", Example = "5")]
    public static List<object?> Fibonacci(
        [Size] int size, [Parameter("The number before the first item.")] double a = 0,
        [Parameter("The first item.")] double b = 1) =>
        Items.Make(size, _ =>
        {
            var sum = a + b;
            a = b;
            b = sum;
            return a;
        });

    [Function("list/interpolation", "Evenly spaced numbers, both ends included.", Example = "5 0 1")]
    public static List<object?> Interpolation(
        [Size] int size, [Parameter("The first item.")] double start = 0,
        [Parameter("The last item.")] double end = 1) =>
        Items.Make(size, i => start + (end - start) * i / Math.Max(size - 1, 1));

    [Function("list/iota", "A count from 0, nested in the given shape.", Example = "2 3")]
    public static object? Iota([Size("The size of each level.")] params int[] sizes)
    {
        var count = 0.0;
        return Nest(sizes, _ =>
        {
            var item = count;
            count++;
            return item;
        });
    }

    [Function("list/newClear", "A list of nulls.", Example = "4")]
    public static List<object?> NewClear([Size] int size = 0) => Items.Make(size, _ => null);

    [Function("list/with", "A list of the arguments.", Example = "7 eight 9")]
    public static object?[] With([Parameter("The items.")] params object?[] items) => items;

    [Function("list/generate", "A list of what a function gives for each index: Array.fill in scripts.",
        Example = "[2,3] 0")]
    public static object? Generate(
        [Size("The size, or the size of each level.")] int[] sizes,
        [Parameter("A function that takes one index a level, or a value to repeat.")] object? value) =>
        Items.Bounded(Nest(sizes, value is Callback function ? indices => function(indices) : _ => value));

    /// <summary>Fills a shape in reading order, from each position's indices.</summary>
    public static object? Nest(int[] sizes, Func<object?[], object?> item)
    {
        if (sizes.Length is 0 or > Items.MaxRank)
            throw new InputException($"sizes: expected 1 to {Items.MaxRank} of them, not {sizes.Length}");
        if (sizes.Min() < 0)
            throw new InputException("sizes: must be at least 0");
        var total = 0.0;
        var atLevel = 1.0;
        foreach (var size in sizes)
        {
            atLevel *= size;
            total += atLevel;
            Workload.RequireResults(total);
        }
        return Level([]);

        object? Level(object?[] indices) => indices.Length == sizes.Length
            ? item(indices) : Items.Make(sizes[indices.Length], i => Level([.. indices, (double)i]));
    }
}
