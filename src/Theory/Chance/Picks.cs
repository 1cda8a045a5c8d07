using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Lists;

namespace LiveScales.Theory.Chance;

/// <summary>Choosing from a list by chance.</summary>
internal static class Picks
{
    /// <summary>The slack lets ten durations of 0.1 fill a beat, though their sum as doubles is not quite 1.</summary>
    private const double Slack = 1e-9;

    [Function("random/choose", "One of the items, or null if there are none.", Example = "1 2 3")]
    public static object? Choose(Random random, [Receiver] List<object?> list) => list.Cycle(random.Next(list.Count));

    [Function("random/windex", "An index, chosen by the list's weights.", Example = "0.1 0.6 0.3")]
    public static int? WeightedIndex(Random random, [Receiver("Chances that add up to 1.")] double[] weights)
    {
        var left = random.NextDouble();
        for (var index = 0; index < weights.Length; index++)
        {
            left -= weights[index];
            if (left < 0)
                return index;
        }
        return weights is [] ? null : weights.Length - 1;
    }

    [Function("random/wchoose", "One of the items, chosen by weights.", Example = "[1,2,3] [0.1,0.6,0.3]")]
    public static object? WeightedChoice(
        Random random, [Receiver] List<object?> list, [Parameter("Chances that add up to 1.")] double[] weights) =>
        WeightedIndex(random, weights) is { } index ? list.ElementAtOrDefault(index) : null;

    [Function("random/scramble", "A copy in random order.", Example = "1 2 3 4")]
    public static object?[] Scramble(Random random, [Receiver] object?[] list)
    {
        random.Shuffle(list);
        return list;
    }

    [Function("random/curdle", "Groups, cut between neighbours by chance.", Example = "[1,2,3,4,5,6] 0.3")]
    public static List<List<object?>> Curdle(
        Random random, [Receiver] List<object?> list, [Parameter("The chance of each cut.")] double p) =>
        Grouping.Separate(list, _ => random.NextDouble() < p);

    [Function("random/tableRand", "A number drawn through a table made by asRandomTable.",
        Example = "0 0.35 0.53 0.68 0.8")]
    public static object? TableRand(Random random, [Receiver("The table.")] Numbers[] list) =>
        Indexing.BlendAt(list, random.NextDouble() * (list.Length - 1));

    [Function("random/asAddendsOf", "Random items that add up to a sum, or fall short when none fits.",
        Example = "[1,2,3,4] 10")]
    public static List<double> AsAddendsOf(
        Random random, [Receiver("Positive numbers.")] double[] list, [Parameter("The total to reach.")] double sum)
    {
        if (list.Any(item => item <= 0))
            throw new InputException("list: every number must be above 0");
        var fitting = list.Order().ToList();
        var addends = new List<double>();
        Workload.RequireResults(list is [] ? 0 : sum / fitting[0]);
        for (var left = sum * (1 + Slack); ; left -= addends[^1])
        {
            while (fitting is [.., var largest] && largest > left)
                fitting.RemoveAt(fitting.Count - 1);
            if (fitting is [])
                return addends;
            addends.Add(fitting[random.Next(fitting.Count)]);
        }
    }
}
