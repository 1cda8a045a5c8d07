using System.Diagnostics;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>The methods that call a script's function.</summary>
internal static class Iterating
{
    [Function("list/collect", "What a function gives for each item.",
        ScriptExample = "[1, 2, 3].collect(x => x * 2)")]
    public static List<object?> Collect([Receiver] List<object?> list, [OfItem] Callback function) =>
        Items.Make(list.Count, i => function(list[i], (double)i));

    [Function("list/do", "Calls a function for each item, and gives the list.",
        ScriptExample = "[0, 2, 4].do(degree => send(\"/note/play\", { degree }))")]
    public static List<object?> Do([Receiver] List<object?> list, [OfItem] Callback function)
    {
        Collect(list, function);
        return list;
    }

    [Function("list/reverseDo", "As do, from the last item, while the index still counts up.",
        ScriptExample = "[0, 2, 4].reverseDo(degree => console.log(degree))")]
    public static List<object?> ReverseDo([Receiver] List<object?> list, [OfItem] Callback function)
    {
        Collect(Ordering.Reverse(list), function);
        return list;
    }

    [Function("list/deepCollect", "As collect, for what lies at a depth and any single item met sooner.",
        ScriptExample = "[[1, 2], [3]].deepCollect(2, x => -x)")]
    public static List<object?> DeepCollect(
        [Receiver] List<object?> list, [Parameter("1 is the list's own items.", Min = 1)] int? depth,
        [OfItem] Callback function) =>
        Collect(list, each => depth > 1 && each[0] is List<object?> inner
            ? DeepCollect(inner, depth - 1, function) : function(each));

    [Function("list/pairsDo", "Calls a function for each separate pair of items, and gives the list.",
        ScriptExample = "[1, 2, 3, 4].pairsDo((a, b) => console.log(a + b))")]
    public static List<object?> PairsDo([Receiver] List<object?> list, [OfPair] Callback function) =>
        VisitPairs(list, function, stride: 2);

    [Function("list/doAdjacentPairs", "Calls a function for each pair of neighbours, and gives the list.",
        ScriptExample = "[0, 2, 5].doAdjacentPairs((a, b) => console.log(b - a))")]
    public static List<object?> DoAdjacentPairs([Receiver] List<object?> list, [OfPair] Callback function) =>
        VisitPairs(list, function, stride: 1);

    [Function("list/flopWith", "What a function gives for each column.",
        ScriptExample = "[[1, 2], [10, 20]].flopWith((a, b) => a + b)")]
    public static List<object?> FlopWith(
        [Receiver] List<object?> list, [Parameter("Takes a column's items as its arguments.")] Callback function) =>
        Nesting.Flop(list).ConvertAll(column => function([.. Items.Of(column)]));

    [Function("list/takeThese", "Takes out, as takeAt does, every item for which a function is true.",
        ScriptExample = "[1, 2, 3, 4].takeThese(x => x > 2)")]
    public static List<object?> TakeThese([Edited] List<object?> list, [OfItem] Callback function)
    {
        for (var i = 0; i < list.Count; i++)
        {
            if (Items.IsTrue(function(list[i], (double)i)))
            {
                Editing.TakeAt(list, i);
                i--;
            }
        }
        return list;
    }

    [Function("list/benchmark", "The milliseconds that some calls of a function take in all.",
        ScriptExample = "list.benchmark(() => scale.modes([0, 4, 7]), 10)")]
    public static double Benchmark(
        [Parameter("The function to time.")] Callback function, [Size("How many calls.")] int times = 1)
    {
        var start = Stopwatch.GetTimestamp();
        for (var i = 0; i < times; i++)
            function();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    private static List<object?> VisitPairs(List<object?> list, Callback function, int stride)
    {
        for (var i = 0; i + 1 < list.Count; i += stride)
            function(list[i], list[i + 1], (double)i);
        return list;
    }

    private sealed class OfItemAttribute() : ParameterAttribute("f(item, index).");

    private sealed class OfPairAttribute() : ParameterAttribute("f(a, b, index of a).");
}
